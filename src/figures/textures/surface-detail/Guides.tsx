import type { ReactElement, ReactNode } from 'react'
import { Vector3, type Matrix4 } from 'three'
import { useFigure } from '#core'
import { clamp, rectangle, round, vec3, type Vec2, type Vec3 } from '#math'
import { Handle, Label, onPlane, onSphere, ProbeHandle } from '#stage'
import { Overlay, Path } from '#ui'
import type { definition } from './definition'
import type { Tile } from './tiles'

const FRAME = [
  ['T', 'x', [1, 0, 0]],
  ['B', 'y', [0, 1, 0]],
  ['N', 'z', [0, 0, 1]],
] as const

interface GuidesProps {
  probe: Vector3
  /** From the tangent frame to the picture, if it is to be drawn, and from the light's frame. */
  frame?: Matrix4
  turn: Matrix4
  /** The length of the arrows, and the distance to the light. */
  size: number
  reach: number
  /** The probe's handle. */
  children: ReactNode
}

/** The probe's tangent frame, and the light. */
export function Guides({ probe, frame, turn, size, reach, children }: GuidesProps): ReactElement {
  const { params, result, labels, stop, set, tuple } = useFigure<typeof definition>()
  const tipOf = (direction: readonly number[]): Vector3 =>
    new Vector3().fromArray(direction).transformDirection(frame!).multiplyScalar(size).add(probe)
  // The tour speaks of the normals alone, and moves the light only to show them.
  const axes = stop ? FRAME.slice(2) : FRAME
  const hasLight = params.display === 'shaded' && (!stop || stop === 'normal')
  const arrows = !frame ? [] : [...axes, ...(result.normal ? ([['N′', 'result', result.normal]] as const) : [])]
  const light = vec3(params.lightDirection).transformDirection(turn).multiplyScalar(reach).add(probe)

  const moveLight = (to: Vec3): void =>
    set({
      lightDirection: vec3(to)
        .sub(probe)
        .transformDirection(turn.clone().invert())
        .toArray()
        .map((value) => round(value, 2)) as Vec3,
    })
  return (
    <>
      <Overlay>
        {hasLight && <Path points={[light, probe]} tone="light" width={2} />}
        {arrows.map(([name, , direction]) => (
          <Path key={name} points={[probe, tipOf(direction)]} color="#fff" width={5} opacity={0.8} arrow />
        ))}
        {arrows.map(([name, tone, direction]) => (
          <Path key={name} points={[probe, tipOf(direction)]} tone={tone} width={2.5} arrow />
        ))}
      </Overlay>
      {hasLight && (
        <Handle
          name={labels.light}
          label={params.compare && params.shape === 'patch' ? null : undefined}
          tone="light"
          side="left"
          at={light}
          constraint={onSphere(probe)}
          decimals={4}
          valueText={tuple(params.lightDirection)}
          onMove={moveLight}
        />
      )}
      {children}
      {arrows.map(([name, tone, direction]) => (
        <Label key={name} at={tipOf(direction)} tone={tone} side="above">
          {name}
        </Label>
      ))}
    </>
  )
}

/** Dragging the probe to another patch chooses that technique. */
export function PatchGuides({ tiles }: { tiles: Tile[] }): ReactElement {
  const { params, labels, set, tuple } = useFigure<typeof definition>()
  const { matrix } = tiles.find(({ technique }) => technique === params.technique)!
  const probe = vec3(params.probe).applyMatrix4(matrix)
  const moveProbe = ([x, y]: Vec3): void => {
    const gap = ({ centre }: Tile): number => Math.hypot(x - centre[0], y - centre[1])
    const tile = tiles.reduce((best, next) => (gap(next) < gap(best) ? next : best))
    const toPatch = tile.matrix.clone().invert()
    const from = new Vector3(x, y, 0).applyMatrix4(toPatch)
    const along = new Vector3(0, 0, 1).transformDirection(toPatch)
    const hit = from.addScaledVector(along, -from.z / along.z)
    set({ technique: tile.technique, probe: [hit.x, hit.y].map((value) => round(clamp(value, 0, 1), 3)) as Vec2 })
  }
  return (
    <Guides
      probe={probe}
      frame={params.showFrame ? matrix : undefined}
      turn={matrix}
      size={0.24}
      reach={params.compare ? 0.5 : 0.36}
    >
      {params.silhouette && params.technique === 'relief' && (
        <Overlay>
          <Path
            points={rectangle([0, 1], [0, 1]).map((corner) => vec3(corner).applyMatrix4(matrix))}
            join="loop"
            tone="muted"
            dashed
          />
        </Overlay>
      )}
      <ProbeHandle
        name={labels.probe}
        side="below"
        hollow
        at={probe}
        constraint={onPlane([0, 0, 1])}
        decimals={4}
        keyStep={4}
        valueText={tuple(params.probe)}
        onMove={moveProbe}
      />
    </Guides>
  )
}
