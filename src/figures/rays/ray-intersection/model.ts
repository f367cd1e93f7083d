import { cross, dot3, minus, scaled, tripleAt, unit, type Vec3 } from '#math'
import type { Params } from './params'
import {
  mollerTrumbore,
  planeSpans,
  planeTest,
  pointAt,
  projectionTest,
  segmentTest,
  slabSpans,
  spansTest,
  sphereTest,
  type Outcome,
  type Ray,
} from './tests'

export const inPlane = ([x, y]: number[]): Vec3 => [x, y, 0]

function testOf(params: Params, ray: Ray) {
  switch (params.shape) {
    case 'sphere':
      return sphereTest(ray, params.center, params.radius)
    case 'plane':
      return planeTest(ray, params.plane)
    case 'segment':
      return segmentTest(ray, params.segment)
    case 'triangle':
      return params.method === 'projection'
        ? projectionTest(ray, params.triangle, false)
        : mollerTrumbore(ray, params.triangle)
    case 'polygon':
      return projectionTest(ray, params.polygon.map(inPlane), true)
    case 'box':
      return spansTest(slabSpans(ray, params.box))
    case 'polyhedron':
      return spansTest(planeSpans(ray, params.planes))
  }
}

export type Test = ReturnType<typeof testOf>

export const isHit = ({ outcome, t }: Pick<Test, 'outcome' | 't'>): boolean =>
  ['hit', 'grazing', 'inside'].includes(outcome) && t !== undefined

/** Not of unit length. It points out of a solid, and by the right-hand rule from a triangle. */
function normalAt(params: Params, ray: Ray, test: Test, t: number): Vec3 {
  const { triangle, segment } = params
  const face = test.kind === 'spans' ? test.spans.findIndex((span) => span.includes(t)) : -1
  switch (params.shape) {
    case 'sphere':
      return minus(pointAt(ray, t), params.center)
    case 'plane':
      return tripleAt(params.plane, 0)
    case 'segment': {
      const across = cross(minus(inPlane(segment[1]), inPlane(segment[0])), [0, 0, 1])
      return scaled(across, -Math.sign(dot3(across, ray.d)))
    }
    case 'triangle':
      return cross(minus(triangle[1], triangle[0]), minus(triangle[2], triangle[0]))
    case 'polygon':
      return [0, 0, 1]
    case 'box': {
      const isEntry = test.kind === 'spans' && test.spans[face][0] === t
      return ray.d.map((along, axis) => (axis !== face ? 0 : isEntry ? -along : along)) as Vec3
    }
    case 'polyhedron':
      return tripleAt(params.planes[face], 0)
  }
}

export function model(params: Params) {
  const { origin, direction, shape } = params
  const ray: Ray = shape === 'segment' ? { o: inPlane(origin), d: inPlane(direction) } : { o: origin, d: direction }
  const test = testOf(params, ray)
  const outcome: Outcome = ray.d.some(Boolean) ? test.outcome : 'degenerate'
  const hit = isHit({ outcome, t: test.t })
  const uv = 'uv' in test ? test.uv : undefined
  return {
    ray,
    test,
    outcome,
    hit,
    t: hit ? test.t! : null,
    point: hit ? pointAt(ray, test.t!) : null,
    normal: hit ? (unit(normalAt(params, ray, test, test.t!)).map((value) => value + 0) as Vec3) : null,
    discriminant: test.kind === 'sphere' ? test.discriminant : null,
    barycentric: uv ? [1 - uv[0] - uv[1], ...uv] : null,
    crossings: test.kind === 'projection' ? (test.crossings?.length ?? null) : null,
    interval: test.kind === 'spans' ? [test.near, test.far].map((end) => (isFinite(end) ? end : null)) : null,
  }
}
