import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { lengthOf, minus, mix, plus, toLinear, unit, type Vec3 } from '#math'
import {
  ClearAndTestDepth,
  Draw,
  Handle,
  Label,
  litProgram,
  Pass,
  usePalette,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Overlay, Path, Segment } from '#ui'
import type { definition } from './definition'

const CAMERA: OrbitCamera = {
  target: [0, -0.35, 0.4],
  distance: 14,
  azimuth: 14,
  elevation: 30,
  fovy: 26,
  aspect: 1.25,
}

/** The studio from outside under a work light, with a handle for each light. */
export function Rig({ eye }: { eye: Vec3 }): ReactElement {
  const { params, result, labels, stop, set } = useFigure<typeof definition>()
  const { casters, groups } = result.parts
  const { stage, muted } = usePalette()
  const parts = [...casters, ...groups.backdrop.map((one) => ({ ...one, color: toLinear(mix(stage, muted, 0.22)) }))]
  const lit = result.lights.filter(({ intensity }) => intensity !== 0)
  // On the tour, a light stays out of sight until it is switched on.
  const offered = stop
    ? result.lights.filter((light) => lit.includes(light) || light.name === params.selected)
    : result.lights
  const lens = plus([0, 0, 0], unit(eye), 4.2)
  // Among all six handles, a light at the lens leaves no room for the camera's name.
  const isCrowded = !stop && lit.some(({ position }) => lengthOf(minus(position, lens)) < 1.2)
  return (
    <Viewport description={labels.rig} camera={CAMERA}>
      <Pass id="rig">
        <ClearAndTestDepth cull />
        <Draw name="studio" parts={parts} program={litProgram} uniforms={{ lightPosition: [2, 8, 8], opacity: 1 }} />
      </Pass>
      {/* Over the picture rather than in it, so that moving a light does not draw the whole studio again. */}
      <Overlay>
        <Path
          points={lit.flatMap(({ position }): Vec3[] => [position, [position[0], -2.3, position[2]]])}
          join="pairs"
          tone="muted"
          opacity={0.5}
        />
        {lit.map(({ name, position }) => (
          <Segment
            key={name}
            from={position}
            to={plus(position, unit(position), -1.4)}
            tone="light"
            width={name === params.selected ? 4 : 2.5}
            arrow
          />
        ))}
        <Path points={[lens, plus(lens, unit(eye), -0.8)]} tone="eye" width={2.5} arrow />
      </Overlay>
      {offered.map(({ name, position, intensity }) => (
        <Handle
          key={name}
          name={labels[name]}
          tone={intensity === 0 ? 'muted' : 'light'}
          hollow={intensity === 0}
          side={position[2] > lens[2] ? 'below' : position[0] < 0 ? 'left' : 'right'}
          at={position}
          onMove={(to) => set({ [`${name}Position`]: to, selected: name })}
        />
      ))}
      {!isCrowded && (
        <Label at={lens} tone="eye" side="above-left">
          {labels.camera}
        </Label>
      )}
    </Viewport>
  )
}
