import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { BUFFERS, onSurface, ProbeHandle, Viewport } from '#stage'
import { Pictures } from '#ui'
import { Count } from './Count'
import type { definition } from './definition'
import { eyeCamera } from './eyeCamera'
import { Outside } from './Outside'
import { VolumePasses } from './VolumePasses'

export function View(): ReactElement {
  const { params, result, labels, step, set } = useFigure<typeof definition>()
  const { eyePosition, probe } = params
  return (
    <>
      <Pictures>
        <Outside />
        <Viewport
          main
          description={labels.image}
          camera={(aspect) => eyeCamera(eyePosition, aspect)}
          upTo={step}
          probe={probe}
          buffer={BUFFERS}
        >
          <VolumePasses method={params.method} />
          <ProbeHandle
            name={labels.probe}
            hollow
            at={probe}
            constraint={onSurface(result.parts)}
            decimals={3}
            onMove={(to) => set({ probe: to })}
          />
        </Viewport>
      </Pictures>
      <Count />
    </>
  )
}
