import type { ReactElement } from 'react'
import { Vector3 } from 'three'
import { useFigure } from '#core'
import { plus, type Vec3 } from '#math'
import { Label, Lines, type Tone } from '#stage'
import type { definition } from './definition'
import type { Mode } from './params'

export const MODE_TONES: Record<Mode, Tone> = {
  flat: 'muted',
  gouraud: 'result',
  'dot-products': 'refracted',
  phong: 'ink',
}

/** More lines than this would only hide the mesh. */
const MOST_CORNERS = 6000

/** The name, edges and normals of one of the copies. */
export function Cell({ mode, centre }: { mode: Mode; centre: Vec3 }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { geometry, turn, vertices } = result
  const read = (name: string, corner: number): Vec3 =>
    new Vector3().fromBufferAttribute(geometry.attributes[name], corner).applyMatrix4(turn).toArray()
  const firsts = Array.from(
    { length: Math.min(geometry.attributes.position.count, MOST_CORNERS) / 3 },
    (_, face) => face * 3,
  )
  const spike = (from: Vec3, along: Vec3): Vec3[] => [plus(centre, from), plus(plus(centre, from), along, 0.22)]
  const normals = (): Vec3[] =>
    mode === 'flat'
      ? firsts.flatMap((first) => spike(read('faceCentre', first), read('faceNormal', first)))
      : vertices.slice(0, MOST_CORNERS).flatMap((corner) => spike(read('position', corner), read('normal', corner)))
  const edges = (): Vec3[] =>
    firsts.flatMap((first) => [0, 1, 1, 2, 2, 0].map((corner) => plus(centre, read('position', first + corner))))
  return (
    <>
      {params.showEdges && <Lines points={edges()} tone="ink" width={1.5} opacity={0.16} hidden="gone" />}
      {params.showNormals && <Lines points={normals()} tone="normal" hidden="gone" />}
      <Label at={plus(centre, [0, -1, 0])} side="below" gap={0.15} tone={MODE_TONES[mode]}>
        {labels[mode]}
      </Label>
    </>
  )
}
