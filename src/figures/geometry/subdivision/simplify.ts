import { cross, dot3, lengthOf, minus, plus, scaled, unit, type Vec3 } from '#math'
import {
  areaVectorOf,
  averageOf,
  cornersOf,
  edgesOf,
  endOf,
  endsOf,
  facesOf,
  isSharp,
  loopFrom,
  normalOf,
  outlineOf,
  pointOf,
  spokesOf,
  twin,
  type Mesh,
} from './halfEdges'
import { canCollapse, collapse, cutCorner } from './operations'
import type { Params } from './params'
import { cheapestFirst } from './queue'

/** A weighted sum of squared distances to planes, as xᵀAx + 2b·x + c (Garland and Heckbert, 1997). */
interface Quadric {
  A: Vec3[]
  b: Vec3
  c: number
}

/** How much more it costs to leave a boundary or a crease than to leave a face. */
const SHARP_WEIGHT = 20

function planeQuadric(normal: Vec3, through: Vec3, weight: number): Quadric {
  const d = -dot3(normal, through)
  return { A: normal.map((one) => scaled(normal, weight * one)), b: scaled(normal, weight * d), c: weight * d * d }
}

const sumOf = (p: Quadric, q: Quadric): Quadric => ({
  A: p.A.map((row, at) => plus(row, q.A[at])),
  b: plus(p.b, q.b),
  c: p.c + q.c,
})

const errorAt = ({ A, b, c }: Quadric, x: Vec3): number =>
  dot3(x, A.map((row) => dot3(row, x)) as Vec3) + 2 * dot3(b, x) + c

/** Solves Ax = −b. On a flat or a straight stretch there is no one answer. */
function lowestPoint({ A, b }: Quadric): Vec3[] {
  const cofactors = [cross(A[1], A[2]), cross(A[2], A[0]), cross(A[0], A[1])]
  const determinant = dot3(A[0], cofactors[0])
  const isSolvable = determinant > 1e-6 * (A[0][0] + A[1][1] + A[2][2]) ** 3
  return isSolvable ? [cofactors.map((row) => -dot3(row, b) / determinant) as Vec3] : []
}

/** The planes of a vertex's faces, weighted by area, and one upright on each of its sharp edges. */
function quadricAt(mesh: Mesh, vertex: number): Quadric {
  const point = pointOf(mesh, vertex)
  const planes = spokesOf(mesh, vertex).flatMap((half) => {
    const area = areaVectorOf(outlineOf(mesh, mesh.face[mesh.face[half] < 0 ? twin(half) : half]))
    const along = minus(pointOf(mesh, endOf(mesh, half)), point)
    const own = planeQuadric(unit(area), point, mesh.face[half] < 0 ? 0 : lengthOf(area) / 2)
    return isSharp(mesh, half)
      ? [own, planeQuadric(unit(cross(along, area)), point, SHARP_WEIGHT * dot3(along, along))]
      : [own]
  })
  return planes.reduce(sumOf)
}

/** Whether moving both ends of an edge to one point would turn over a face that survives. */
function wouldFold(mesh: Mesh, half: number, to: Vec3): boolean {
  const ends = [mesh.from[half], endOf(mesh, half)]
  const faces = ends.flatMap((vertex) => spokesOf(mesh, vertex).map((spoke) => mesh.face[spoke]))
  return faces.some((face) => {
    if (face < 0 || face === mesh.face[half] || face === mesh.face[twin(half)]) return false
    const after = cornersOf(mesh, face).map((vertex) => (ends.includes(vertex) ? to : pointOf(mesh, vertex)))
    const before = normalOf(mesh, face)
    return before.some(Boolean) && dot3(before, unit(areaVectorOf(after))) < 0.2
  })
}

/** Cuts the faces into triangles, and collapses the cheapest edge until few enough are left or none can go. */
export function* simplify(
  mesh: Mesh,
  { targetFaces, collapseBy }: Pick<Params, 'targetFaces' | 'collapseBy'>,
): Generator<number, number> {
  for (const face of facesOf(mesh))
    for (let sides = loopFrom(mesh, mesh.side[face]).length; sides > 3; sides--) cutCorner(mesh, mesh.side[face])
  const start = facesOf(mesh).length
  const quadrics: Quadric[] = []
  for (const [vertex, half] of mesh.leaving.entries()) {
    if (half >= 0) quadrics[vertex] = quadricAt(mesh, vertex)
    if (vertex % 500 === 0) yield 0
  }

  const queue = cheapestFirst<{ half: number; to: Vec3; cost: number }>()
  const latest: unknown[] = []
  const offer = (half: number): void => {
    const [a, b] = endsOf(mesh, half)
    const quadric = sumOf(quadrics[mesh.from[half]], quadrics[endOf(mesh, half)])
    const middle = averageOf([a, b])
    const options =
      collapseBy === 'length'
        ? [{ half, to: middle, cost: lengthOf(minus(a, b)) }]
        : [middle, a, b, ...lowestPoint(quadric)].map((to) => ({ half, to, cost: errorAt(quadric, to) }))
    const best = options.reduce((least, one) => (one.cost < least.cost ? one : least))
    latest[half >> 1] = best
    queue.add(best)
  }

  // An edge that was refused may be allowed once its surroundings have changed, so go round until nothing does.
  let count = start
  for (let before = Infinity; count > targetFaces && count < before;) {
    before = count
    for (const half of edgesOf(mesh)) {
      offer(half)
      if (half % 1000 === 0) yield (start - count) / (start - targetFaces)
    }
    for (let best = queue.take(); best && count > targetFaces; best = queue.take()) {
      const { half, to } = best
      if (best !== latest[half >> 1] || mesh.from[half] < 0 || !canCollapse(mesh, half) || wouldFold(mesh, half, to))
        continue
      const kept = mesh.from[half]
      quadrics[kept] = sumOf(quadrics[kept], quadrics[endOf(mesh, half)])
      count -= Number(mesh.face[half] >= 0) + Number(mesh.face[twin(half)] >= 0)
      collapse(mesh, half, to)
      spokesOf(mesh, kept).forEach(offer)
      yield (start - count) / (start - targetFaces)
    }
  }
  return start
}
