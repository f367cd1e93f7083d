import { useCallback, useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { BUFFERS, Handle, onSurface, Viewport } from '#stage'
import { Aside, Pictures } from '#ui'
import { Count } from './Count'
import type { definition } from './definition'
import { eyeCamera } from './eyeCamera'
import { Outside } from './Outside'
import { eyePasses } from './passes'

export function View(): ReactElement {
  const { params, result, labels, step, set } = useFigure<typeof definition>()
  const { eyePosition, probe } = params
  const camera = useCallback((aspect: number) => eyeCamera(eyePosition, aspect), [eyePosition])
  const passes = useMemo(() => eyePasses(params, result, step), [params, result, step])
  return (
    <>
      <Pictures>
        <Outside />
        <Viewport
          main
          description={labels.image}
          camera={camera}
          passes={passes}
          upTo={step}
          probe={probe}
          buffer={BUFFERS}
        >
          <Handle
            name={labels.probe}
            label="P"
            tone="probe"
            hollow
            at={probe}
            constraint={onSurface(result.parts)}
            decimals={3}
            onMove={(to) => set({ probe: to })}
          />
        </Viewport>
      </Pictures>
      <Aside>
        <Count />
      </Aside>
    </>
  )
}
