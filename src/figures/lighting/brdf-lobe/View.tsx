import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, mix, scaled, toLinear, type Vec3 } from '#math'
import {
  AlphaBlend,
  ClearAndTestDepth,
  Draw,
  Handle,
  Label,
  litProgram,
  onPlane,
  Pass,
  usePalette,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Inset, Overlay, Pictures, Segment } from '#ui'
import { mirrored } from './brdfs'
import type { definition } from './definition'
import { Ball, Findings } from './Findings'
import { lobeParts, lobesOf, SLAB, type Lobe } from './lobes'
import { Rays } from './Rays'

const CAMERA: OrbitCamera = { target: [0, 0.52, 0], distance: 7.6, azimuth: 0, elevation: 11, fovy: 13.6, aspect: 1.55 }
/** How far out the handles are. A lobe's peak is at 1. */
const REACH = 1.2
const NORMAL: Vec3 = [0, 1.1, 0]
const ORIGIN: Vec3 = [0, 0, 0]
const inPlane = onPlane([0, 0, 1])
const angleOf = ([x, y]: Vec3): number => Math.round((Math.atan2(x, y) * 180) / Math.PI)

/** The normal, and the mirror direction. */
function Directions(): ReactElement {
  const mirror = scaled(mirrored(useFigure<typeof definition>().result.toLight), REACH)
  return (
    <>
      <Overlay>
        <Segment from={ORIGIN} to={NORMAL} tone="normal" dashed />
        <Segment from={ORIGIN} to={mirror} tone="reflected" dashed />
      </Overlay>
      <Label at={NORMAL} tone="normal" side="above">
        N
      </Label>
      <Label at={mirror} tone="reflected">
        R
      </Label>
    </>
  )
}

/** The eye, and the stretch of its line of sight that lies inside the lobe. */
function Eye({ lobe }: { lobe: Lobe }): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const eye = scaled(result.toEye, REACH)
  return (
    <>
      <Overlay>
        <Segment from={lobe(result.toEye)} to={eye} tone="eye" />
        <Segment from={ORIGIN} to={lobe(result.toEye)} tone="result" width={4} />
      </Overlay>
      <Handle
        name={labels.eye}
        label={`${labels.eye} ${short(params.viewAngle)}°`}
        tone="eye"
        side="above"
        at={eye}
        constraint={inPlane}
        valueText={`${short(params.viewAngle)}°`}
        onMove={(to) => set({ viewAngle: clamp(angleOf(to), -89, 89) })}
      />
      <Label dot at={lobe(result.toEye)} tone="result" side="above-left">
        f
      </Label>
    </>
  )
}

export function View(): ReactElement {
  const { params, result, labels, stop, set, short } = useFigure<typeof definition>()
  const lobes = useMemo(() => lobesOf(params, result), [params, result])
  const parts = useMemo(() => lobeParts(lobes, result.toLight), [lobes, result])
  // Near the stage's own colour, so that the lines stand out from it in either theme.
  const { stage, muted } = usePalette()
  const slab = { ...SLAB, color: toLinear(mix(stage, muted, 0.25)) }
  const light = scaled(result.toLight, REACH)
  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={CAMERA}>
          <Pass id="lobes">
            <ClearAndTestDepth cull />
            <AlphaBlend />
            <Draw
              name="lobes"
              parts={[slab, ...parts]}
              program={litProgram}
              uniforms={{ lightPosition: [-1.5, 4, 4], opacity: 1 }}
            />
          </Pass>
          <Rays lobes={lobes} light={light} />
          <Handle
            name={labels.light}
            label={`${labels.light} ${short(params.incidence)}°`}
            tone="light"
            side="above"
            at={light}
            constraint={inPlane}
            valueText={`${short(params.incidence)}°`}
            onMove={(to) => set({ incidence: clamp(-angleOf(to), 0, 89) })}
          />
          {stop !== 'matte' && stop !== 'glossy' && <Eye lobe={lobes[0]} />}
          {stop !== 'matte' && <Directions />}
          <Label at={[0.98, 0, 0.98]} tone="muted" side="above" gap={0}>
            {labels.surface}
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
