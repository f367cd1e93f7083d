import { Vector3 } from 'three'
import { ball, block, COLORS, floor, subject, withContactShade, type Assets } from '#assets'
import { toRows } from '#math'
import { placeMirror } from './mirror'
import type { Params } from './params'

export function model(params: Params, assets: Assets) {
  const { mirrorSize, probe } = params
  const mirror = placeMirror(params)

  const objects = assets.children ?? [
    subject(assets, [-0.35, 0, 0.2], 1.9, 1.3, -20),
    block(COLORS.teal, [1.2, 0, -0.45], [0.42, 0.8, 0.42], 25),
    ball(COLORS.blue, [-1.55, 0, 0.7], 0.3),
  ]
  // The floor ends at the mirror, or it would fight with its own reflection where no stencil parts them.
  const floorFront = 1.45
  const floorBack = params.objectBehind ? -2.05 : -1.21
  const parts = [
    ...objects,
    ...(params.objectBehind ? [block(COLORS.gold, [-1.1, 0, -1.72], [0.36, 2.7, 0.36])] : []),
    ...(params.floor
      ? [withContactShade(floor(4.2, floorFront - floorBack, assets.children, (floorFront + floorBack) / 2), objects)]
      : []),
  ]
  return {
    parts,
    ...mirror,
    reflectionMatrix: toRows(mirror.reflection),
    probePoint: new Vector3(...probe, 0).applyMatrix4(mirror.toWorld).toArray(),
    probeOnMirror: probe.every((offset, axis) => Math.abs(offset) <= mirrorSize[axis] / 2),
  }
}

export type Result = ReturnType<typeof model>
