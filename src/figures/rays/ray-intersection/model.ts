import type { Vec3 } from '#math'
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
    discriminant: test.kind === 'sphere' ? test.discriminant : null,
    barycentric: uv ? [1 - uv[0] - uv[1], ...uv] : null,
    crossings: test.kind === 'projection' ? (test.crossings?.length ?? null) : null,
    interval: test.kind === 'spans' ? [test.near, test.far].map((end) => (isFinite(end) ? end : null)) : null,
  }
}
