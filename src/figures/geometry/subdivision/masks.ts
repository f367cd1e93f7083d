import { plus, type Vec3 } from '#math'
import { cornersOf, endOf, isSharp, pointOf, spokesOf, twin, type Mesh } from './halfEdges'
import { apexOf } from './operations'
import type { Params } from './params'

/** A new point as a weighted sum of old vertices. A vertex may appear more than once. */
export type Mask = { vertex: number; weight: number }[]

export type Scheme = Params['scheme']

const each = (vertices: number[], weight: number): Mask => vertices.map((vertex) => ({ vertex, weight }))

export const applyMask = (mesh: Mesh, mask: Mask): Vec3 =>
  mask.reduce<Vec3>((sum, { vertex, weight }) => plus(sum, pointOf(mesh, vertex), weight), [0, 0, 0])

/** Loop's own weight for each of n neighbours. Warren's 3 / 8n agrees with it only at n = 6. */
export const loopBeta = (n: number): number => (5 / 8 - (3 / 8 + Math.cos((2 * Math.PI) / n) / 4) ** 2) / n

/** The face point, or a share of it. */
export function faceMask(mesh: Mesh, face: number, share = 1): Mask {
  const corners = cornersOf(mesh, face)
  return each(corners, share / corners.length)
}

export function edgeMask(mesh: Mesh, half: number, scheme: Scheme): Mask {
  const ends = [mesh.from[half], endOf(mesh, half)]
  const sides = [half, twin(half)]
  if (isSharp(mesh, half)) return each(ends, 1 / 2)
  if (scheme === 'loop')
    return [
      ...each(ends, 3 / 8),
      ...each(
        sides.map((side) => apexOf(mesh, side)),
        1 / 8,
      ),
    ]
  return [...each(ends, 1 / 4), ...sides.flatMap((side) => faceMask(mesh, mesh.face[side], 1 / 4))]
}

/** Along a crease or a boundary it is a cubic B-spline curve's mask. Where three sharp edges meet, nothing moves. */
export function vertexMask(mesh: Mesh, vertex: number, scheme: Scheme): Mask {
  const spokes = spokesOf(mesh, vertex)
  const endsOf = (halves: number[]): number[] => halves.map((half) => endOf(mesh, half))
  const sharp = spokes.filter((half) => isSharp(mesh, half))
  if (sharp.length > 2) return [{ vertex, weight: 1 }]
  if (sharp.length === 2) return [{ vertex, weight: 3 / 4 }, ...each(endsOf(sharp), 1 / 8)]
  const n = spokes.length
  if (scheme === 'loop') return [{ vertex, weight: 1 - n * loopBeta(n) }, ...each(endsOf(spokes), loopBeta(n))]
  // (F + 2R + (n − 3) V) / n, where F averages the face points and R the edges' midpoints.
  const faces = spokes.flatMap((half) => faceMask(mesh, mesh.face[half], 1 / n ** 2))
  return [{ vertex, weight: (n - 2) / n }, ...each(endsOf(spokes), 1 / n ** 2), ...faces]
}
