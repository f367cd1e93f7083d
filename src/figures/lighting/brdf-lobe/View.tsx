import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, scaled, type Vec3 } from '#math'
import {
  AlphaBlend,
  Arrow,
  ClearAndTestDepth,
  Draw,
  Handle,
  Label,
  Lines,
  litProgram,
  onPlane,
  Pass,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Inset, Pictures } from '#ui'
import { mirrored } from './brdfs'
import type { definition } from './definition'
import { Ball, Findings } from './Findings'
import { lobeParts, lobesOf } from './lobes'

const CAMERA: OrbitCamera = { target: [0, 0.42, 0], distance: 4.7, azimuth: 14, elevation: 20, fovy: 28, aspect: 1.25 }
const ORIGIN: Vec3 = [0, 0, 0]
const inPlane = onPlane([0, 0, 1])
const angleOf = ([x, y]: Vec3): number => Math.round((Math.atan2(x, y) * 180) / Math.PI)

export function View(): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const lobes = useMemo(() => lobesOf(params, result), [params, result])
  const parts = useMemo(() => lobeParts(lobes, result.toLight), [lobes, result])
  const light = scaled(result.toLight, 1.25)
  const eye = scaled(result.toEye, 1.3)
  const mirror = scaled(mirrored(result.toLight), 1.15)
  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={CAMERA}>
          <Pass id="lobes">
            <ClearAndTestDepth cull />
            <AlphaBlend />
            <Draw
              name="lobes"
              parts={parts}
              program={litProgram}
              uniforms={{ lightPosition: [-1.5, 4, 4], opacity: 1 }}
            />
          </Pass>
          <Arrow from={light} to={ORIGIN} tone="light" width={3} head={0.09} />
          <Arrow from={ORIGIN} to={[0, 1.15, 0]} tone="normal" head={0.08} />
          <Lines points={[ORIGIN, eye]} tone="eye" width={2.5} />
          <Lines points={[ORIGIN, mirror]} tone="reflected" width={1.5} dashed />
          <Handle
            name={labels.light}
            label={`L ${short(params.incidence)}°`}
            tone="light"
            side="above"
            at={light}
            constraint={inPlane}
            valueText={`${short(params.incidence)}°`}
            onMove={(to) => set({ incidence: clamp(-angleOf(to), 0, 89) })}
          />
          <Handle
            name={labels.eye}
            label={`V ${short(params.viewAngle)}°`}
            tone="eye"
            side="above"
            at={eye}
            constraint={inPlane}
            valueText={`${short(params.viewAngle)}°`}
            onMove={(to) => set({ viewAngle: clamp(angleOf(to), -89, 89) })}
          />
          <Label at={[0, 1.15, 0]} tone="normal" side="above">
            N
          </Label>
          <Label at={mirror} tone="reflected">
            R
          </Label>
          <Label dot at={lobes[0](result.toEye)} tone="result" side="left">
            f
          </Label>
        </Viewport>
        <Inset title={labels.litBall} corner="bottom-left">
          <Ball />
        </Inset>
      </Pictures>
      <Findings lobes={lobes} />
    </>
  )
}
