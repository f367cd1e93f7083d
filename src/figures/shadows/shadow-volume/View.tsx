import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { BUFFERS, Viewport } from '#stage'
import { Pictures } from '#ui'
import { Count } from './Count'
import type { definition } from './definition'
import { eyeCamera } from './eyeCamera'
import { Outside } from './Outside'
import { Probe } from './Probe'
import { VolumePasses } from './VolumePasses'

export function View(): ReactElement {
  const { params, labels, step, stop } = useFigure<typeof definition>()
  const { eyePosition, probe } = params
  const isOutsideAlone = stop === 'volume' || stop === 'count'
  return (
    <>
      <Pictures>
        <Outside isAlone={isOutsideAlone} />
        {!isOutsideAlone && (
          <Viewport
            main
            description={labels.image}
            camera={(aspect) => eyeCamera(eyePosition, aspect)}
            upTo={step}
            probe={probe}
            buffer={BUFFERS}
          >
            <VolumePasses method={params.method} />
            <Probe at={probe} />
          </Viewport>
        )}
      </Pictures>
      <Count />
    </>
  )
}
