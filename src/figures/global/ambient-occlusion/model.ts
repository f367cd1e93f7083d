import { Plane, Ray, Sphere, Vector3 } from 'three'
import {
  aboutAxis,
  dot3,
  lengthOf,
  minus,
  plus,
  randomStream,
  scaled,
  tripleAt,
  unit,
  vec3,
  type Vec2,
  type Vec3,
  type Vec4,
} from '#math'
import type { Params } from './params'

const UP: Vec3 = [0, 1, 0]
const FLOOR = new Plane(vec3(UP))
const GOLDEN = (Math.sqrt(5) - 1) / 2
const REFERENCE_RAYS = 4096
const OFFSET = 1e-4

interface Spot {
  point: Vec3
  normal: Vec3
}

/** The nearest point of the floor, which is endless, or of a sphere. */
function snap(probe: Vec3, spheres: Vec4[]): Spot {
  const onSpheres = spheres.map((sphere): Spot => {
    const outwards = minus(probe, tripleAt(sphere, 0))
    const normal = lengthOf(outwards) > 0 ? unit(outwards) : UP
    return { point: plus(tripleAt(sphere, 0), normal, sphere[3]), normal }
  })
  const gap = ({ point }: Spot): number => lengthOf(minus(point, probe))
  return onSpheres.reduce((best, spot) => (gap(spot) < gap(best) ? spot : best), {
    point: [probe[0], 0, probe[2]],
    normal: UP,
  })
}

/** How much something at this distance occludes. */
function nearness({ falloff, distance }: Params, t: number): number {
  if (falloff === 'none') return Number(t < Infinity)
  return falloff === 'cutoff' ? Number(t < distance) : Math.max(0, 1 - t / distance)
}

/** Gives the distance to every occluder that lies in a direction from the spot. */
function caster(spheres: Vec4[], { point, normal }: Spot): (direction: Vec3) => number[] {
  const ray = new Ray(vec3(plus(point, normal, OFFSET)))
  const balls = spheres.map((sphere) => new Sphere(vec3(tripleAt(sphere, 0)), sphere[3]))
  const found = new Vector3()
  return (direction) => {
    ray.direction.fromArray(direction)
    const toBalls = balls.map((ball) => ray.intersectSphere(ball, found)?.distanceTo(ray.origin))
    return [ray.distanceToPlane(FLOOR), ...toBalls].filter((t) => typeof t === 'number')
  }
}

/** Whether one occluder hides any of another, even too little for the given rays to find. */
function anyHidden(spheres: Vec4[], spot: Spot, directions: Vec3[]): boolean {
  const cones = spheres.map((sphere) => {
    const toCentre = minus(tripleAt(sphere, 0), spot.point)
    return { axis: unit(toCentre), sine: sphere[3] / lengthOf(toCentre) }
  })
  // If two cones meet at all, they share this direction.
  const between = cones.flatMap((a) => cones.map((b) => unit(plus(scaled(a.axis, b.sine), b.axis, a.sine))))
  const hitsAlong = caster(spheres, spot)
  return [...between, ...directions].some((way) => dot3(way, spot.normal) > 0 && hitsAlong(way).length > 1)
}

/** Rays on a spiral, one in each ring of equal probability. As in occlusion.frag.glsl. */
function castRays(
  params: Params,
  { point, normal }: Spot,
  count: number,
  isCosineWeighted: boolean,
  [shift, turn]: Vec2,
) {
  const hitsAlong = caster(params.spheres, { point, normal })
  const rays = Array.from({ length: count }, (_, index) => {
    const height = 1 - (index + shift) / count
    const cosine = isCosineWeighted ? Math.sqrt(height) : height
    const direction = aboutAxis(normal, cosine, turn + index * GOLDEN)
    const t = Math.min(...hitsAlong(direction))
    // Uniform rays must be weighted by the cosine that the others have in their density.
    return { direction, t, blocked: nearness(params, t), weight: isCosineWeighted ? 1 : cosine }
  })
  const total = rays.reduce((sum, { weight }) => sum + weight, 0)
  return { rays, occlusion: rays.reduce((sum, { blocked, weight }) => sum + blocked * weight, 0) / total }
}

/** cos θ (r/d)² while the whole sphere is above the horizon, and the exact share of the part that is otherwise. */
function sphereFormFactor({ point, normal }: Spot, sphere: Vec4): number {
  const toCentre = minus(tripleAt(sphere, 0), point)
  const cosine = dot3(unit(toCentre), normal)
  const sine = sphere[3] / lengthOf(toCentre)
  if (sine > 1.001) return 1
  if (cosine <= -Math.min(sine, 0.9999)) return 0
  if (cosine >= Math.min(sine, 0.9999)) return cosine * Math.min(1, sine ** 2)
  const cotangent = Math.sqrt(Math.max(1e-9, 1 / sine ** 2 - 1))
  const across = Math.sqrt(1 - cosine ** 2)
  const cut = Math.max(-1, Math.min(1, (-cotangent * cosine) / across))
  const chord = across * Math.sqrt(1 - cut ** 2)
  return ((cosine * Math.acos(cut) - cotangent * chord) * sine ** 2 + Math.atan(chord / cotangent)) / Math.PI
}

export function model(params: Params) {
  const spot = snap(params.probe, params.spheres)
  const random = randomStream(params.seed)
  const { rays, occlusion } = castRays(params, spot, params.rays, params.sampling === 'cosine', [random(), random()])
  const formFactors = params.spheres.map(
    (sphere) =>
      sphereFormFactor(spot, sphere) *
      nearness(params, Math.max(0, lengthOf(minus(tripleAt(sphere, 0), spot.point)) - sphere[3])),
  )
  const floorFactor = ((1 - spot.normal[1]) / 2) * nearness(params, Math.max(0, spot.point[1]))
  const reference = castRays(params, spot, REFERENCE_RAYS, true, [0.5, 0])
  const directions = reference.rays.map(({ direction }) => direction)
  return {
    ...spot,
    rays,
    occlusion,
    formFactors,
    floorFactor,
    blockedRays: rays.filter(({ blocked }) => blocked > 0).length,
    reference: reference.occlusion,
    isAnyHidden: anyHidden(params.spheres, spot, directions),
    formFactorSum: formFactors.reduce((sum, factor) => sum + factor, floorFactor),
  }
}

export type Result = ReturnType<typeof model>
