import { useState, type ReactElement } from 'react'
import { useFigure } from '#core'
import { vec3 } from '#math'
import { cameraAround, framingOf, Handle, onSurface, ProbeHandle, Viewport, type OrbitCamera } from '#stage'
import { Pictures, Steady } from '#ui'
import { Beams } from './Beams'
import type { definition } from './definition'
import { isPosed, LIGHTS, type Params } from './params'
import { ScenePass } from './PhongPasses'
import { Terms } from './Terms'
import { Vectors } from './Vectors'

const CAMERA: OrbitCamera = { target: [0, 0.5, 0], distance: 9.2, azimuth: 0, elevation: 4, fovy: 28, aspect: 1.25 }
const POSITIONS = LIGHTS.map((light) => `${light}Position` as const)

export function View(): ReactElement {
  const { params, result, labels, stop, set } = useFigure<typeof definition>()
  const [pointedAt, setPointedAt] = useState<Params['term']>()
  const hasHandles = stop !== 'ambient'
  const hasEye = hasHandles && stop !== 'diffuse' && stop !== 'no-shadows'
  const around = [-1, 1].map((reach) => vec3(result.point).addScalar(reach))
  const placed = [params.eyePosition, ...POSITIONS.slice(0, params.lightCount).map((name) => params[name])].map(vec3)
  return (
    <>
      <Pictures>
        <Steady value={isPosed(params) ? cameraAround(framingOf([...around, ...placed]), 15, 15) : CAMERA}>
          {(camera) => (
            <Viewport main description={labels.scene} camera={camera} probe={result.point}>
              <ScenePass />
              <Beams />
              <Vectors term={pointedAt ?? params.term} />
              {hasHandles &&
                POSITIONS.slice(0, params.lightCount).map((name, index) => (
                  <Handle
                    key={name}
                    name={params.lightCount > 1 ? `${labels.light} ${index + 1}` : labels.light}
                    tone="light"
                    side="above"
                    at={params[name]}
                    onMove={(to) => set({ [name]: to })}
                  />
                ))}
              {hasEye && (
                <Handle
                  name={labels.eye}
                  tone="eye"
                  side="above"
                  at={params.eyePosition}
                  onMove={(to) => set({ eyePosition: to })}
                />
              )}
              {hasHandles && (
                <ProbeHandle
                  name={labels.probe}
                  side="below"
                  hollow
                  at={result.point}
                  constraint={onSurface([result.subject])}
                  decimals={3}
                  onMove={(to) => set(isPosed(params) ? { point: to, normal: result.normal } : { probe: to })}
                />
              )}
            </Viewport>
          )}
        </Steady>
      </Pictures>
      <Terms onPoint={setPointedAt} />
    </>
  )
}
