import type { Steps } from '#core'
import {
  clamp,
  cross,
  dot3,
  lengthOf,
  minus,
  nextCorner,
  plus,
  tripleAt,
  type Topology,
  type Vec2,
  type Vec3,
} from '#math'
import type { Chart } from './cut'
import type { Method } from './params'
import { blendPins, turnUpright } from './pins'
import { Quadratic } from './Quadratic'
import { areaVector, halfCotangent } from './triangles'

// The four methods. A layout is s, t for each vertex. Three of them are linear in the pins, so they are solved once
// for each pin, with that pin at (1, 0) and the others at 0. Any layout is then a blend of these influences.

export interface Flattened {
  layout: Float64Array
  /** The vertex of each pin. */
  pinned: number[]
  /** None for a pin that holds nothing. */
  influences: (Float64Array | undefined)[]
}

/** The top, left, bottom and right of a circle. */
const COMPASS: Vec2[] = [
  [0, 1],
  [-1, 0],
  [0, -1],
  [1, 0],
]

/** What a half-edge adds to the stiffness of its edge. */
export const stiffnessOf = (mesh: Topology, half: number, method: Method): number =>
  method === 'tutte' ? 0.5 : halfCotangent(mesh, half)

/** Drops the coordinate whose axis is nearest to the chart's mean normal. A closed surface has none, and loses z. */
function project(chart: Chart): Float64Array {
  const facing = chart.faces.reduce<Vec3>((sum, _, face) => plus(sum, areaVector(chart, face)), [0, 0, 1e-9])
  const dropped = facing.map(Math.abs).indexOf(Math.max(...facing.map(Math.abs)))
  const normal = facing.map((value, axis) => (axis === dropped ? Math.sign(value) : 0)) as Vec3
  const right = cross(dropped === 1 ? [0, 0, -1] : [0, 1, 0], normal)
  const axes = [right, cross(normal, right)]
  return Float64Array.from({ length: (2 * chart.positions.length) / 3 }, (_, at) =>
    dot3(tripleAt(chart.positions, 3 * (at >> 1)), axes[at % 2]),
  )
}

/** The distance round the outline to each of its vertices, and the places in it that are nearest to its quarters. */
function measureOutline({ outline, positions }: Chart): { distances: number[]; quarters: number[] } {
  const pointAt = (place: number): Vec3 => tripleAt(positions, 3 * outline[place % outline.length])
  const distances = [0]
  outline.forEach((_, place) => distances.push(distances[place] + lengthOf(minus(pointAt(place + 1), pointAt(place)))))
  const quarters = [0]
  for (const quarter of [1, 2, 3]) {
    const wanted = (quarter / 4) * distances[outline.length]
    const nearest = distances.findIndex((distance, place) => (distance + distances[place + 1]) / 2 >= wanted)
    const latest = Math.max(outline.length - 4 + quarter, Math.min(quarter, 2))
    quarters.push(clamp(nearest, quarters[quarter - 1] + 1, latest))
  }
  return { distances, quarters }
}

/** Tutte's and the harmonic map: the outline is fixed, and every edge is a spring. */
function* relax(chart: Chart, method: Method): Steps<Float64Array[]> {
  const { indices, outline, positions } = chart
  const energy = new Quadratic(positions.length / 3)
  indices.forEach((vertex, half) =>
    energy.addSpring(vertex, indices[nextCorner(half)], stiffnessOf(chart, half, method)),
  )

  // From each pin to the next, the outline is a quarter of an ellipse.
  const { distances, quarters } = measureOutline(chart)
  const shares = COMPASS.map(() => new Float64Array(positions.length / 3))
  quarters.forEach((from, pin) => {
    const to = quarters[pin + 1] ?? outline.length
    for (let place = from; place < to; place++) {
      const angle = ((Math.PI / 2) * (distances[place] - distances[from])) / (distances[to] - distances[from])
      shares[pin][outline[place]] = Math.cos(angle)
      shares[(pin + 1) % 4][outline[place]] = Math.sin(angle)
    }
  })
  yield* energy.minimise(new Set(outline), shares)
  return shares.map((share) => Float64Array.from({ length: 2 * share.length }, (_, at) => (at % 2 ? 0 : share[at / 2])))
}

/**
 * The least-squares conformal map. The energy of the cotangent springs is never less than the layout's area, and equals
 * it only where angles are kept. So this makes their difference least, with nothing fixed but the pins that are held.
 */
function* conform(chart: Chart, pinned: number[], isHeld: boolean[]): Steps<Flattened['influences']> {
  const { indices, outline, positions } = chart
  const size = (2 * positions.length) / 3
  const energy = new Quadratic(size)
  indices.forEach((vertex, half) => {
    const stiffness = halfCotangent(chart, half)
    for (const axis of [0, 1]) energy.addSpring(2 * vertex + axis, 2 * indices[nextCorner(half)] + axis, stiffness)
  })
  // Less the area, by the shoelace formula.
  outline.forEach((from, place) => {
    const to = outline[(place + 1) % outline.length]
    energy.addProduct(2 * from, 2 * to + 1, -0.5)
    energy.addProduct(2 * to, 2 * from + 1, 0.5)
  })
  const influences = pinned.map((vertex, pin) => (isHeld[pin] ? new Float64Array(size).with(2 * vertex, 1) : undefined))
  const fixed = pinned.flatMap((vertex, pin) => (isHeld[pin] ? [2 * vertex, 2 * vertex + 1] : []))
  yield* energy.minimise(
    new Set(fixed),
    influences.filter((influence) => influence !== undefined),
  )
  return influences
}

/** `isHeld` says which pins hold a conformal layout. A and C always do. */
export function* flatten(chart: Chart, method: Method, isHeld: boolean[]): Steps<Flattened> {
  if (method === 'projection') return { layout: project(chart), pinned: [], influences: [] }
  const pinned = measureOutline(chart).quarters.map((place) => chart.outline[place])
  if (method !== 'conformal') {
    const influences = yield* relax(chart, method)
    return { layout: blendPins(influences, COMPASS), pinned, influences }
  }
  const byTwo = yield* conform(chart, pinned, [true, false, true, false])
  const influences = isHeld[1] || isHeld[3] ? yield* conform(chart, pinned, isHeld) : byTwo
  return { layout: turnUpright(blendPins(byTwo, COMPASS), chart), pinned, influences }
}
