import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, plus } from '#math'
import { alongAxis, Handle, onPlane, Viewport, type OrbitCamera } from '#stage'
import { Pictures } from '#ui'
import type { definition } from './definition'
import { Guides } from './Guides'
import { Quantities } from './Quantities'
import { ScenePass } from './ScenePass'
import { useCast } from './useCast'

const WIDE: OrbitCamera = { target: [1, 0, 0], distance: 8.1, azimuth: -33, elevation: 16, fovy: 19, aspect: 1.65 }
/** For the step that draws no sphere around the source. */
const CLOSE: OrbitCamera = { ...WIDE, target: [1.32, 0.1, 0], fovy: 17 }

export function View(): ReactElement {
  const { params, result, labels, step, set, short } = useFigure<typeof definition>()
  const { distance, sourceRadius, tilt } = params
  const { hasPatch, hasNormal } = useCast()
  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={step === 'irradiance' ? CLOSE : WIDE}>
          <ScenePass />
          <Guides />
          {hasPatch && (
            <Handle
              name={labels.patch}
              tone="probe"
              side="below-right"
              hollow
              at={result.centre}
              constraint={alongAxis([1, 0, 0])}
              valueText={`${short(distance)} m`}
              onMove={([x]) => set({ distance: clamp(x, sourceRadius + 0.05, 1000) })}
            />
          )}
          {hasNormal && (
            <Handle
              name={labels.normal}
              label={`θ = ${short(tilt)}°`}
              tone="normal"
              side="above"
              at={plus(result.centre, result.normal, 0.9)}
              constraint={onPlane([0, 0, 1])}
              valueText={`${short(tilt)}°`}
              onMove={([x, y]) => set({ tilt: Math.round((Math.atan2(y, distance - x) * 180) / Math.PI) })}
            />
          )}
        </Viewport>
      </Pictures>
      <Quantities />
    </>
  )
}
