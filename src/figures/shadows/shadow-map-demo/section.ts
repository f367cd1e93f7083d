import { Line3, Plane, Ray, Triangle, Vector3, type Matrix4 } from 'three'
import type { Part } from '#assets'
import { clamp, sweep, vec3, type Vec2 } from '#math'
import type { Params } from './params'
import { closedOutlines, slice, type Cut } from './slice'
import { offsetOf } from './storedDepth'

/** The section shows at least this many texels to either side of the probe. */
const TEXELS_ASIDE = 2.6
/** Surfaces are tested at this many points across the section. */
const SAMPLES = 500

/** A texel seen from the side: the slot of light that it covers, and depths across that slot. */
export interface Slot {
  row: number
  start: Vec2[]
  stored: Vec2[]
  /** The stored depth plus the bias: whatever lies beyond it is in shadow. */
  limit: Vec2[]
  end: Vec2[]
  depth: number
}

export interface Section {
  /** The middle of what matters, and half of its size. The probe is at the origin. */
  centre: Vec2
  half: number
  slots: Slot[]
  /** Pairs of points. `averted` surfaces face away from the light. */
  surface: Record<'lit' | 'shadowed' | 'averted', Vec2[]>
  solids: Vec2[][]
  toWorld(point: Vec2): Vector3
}

/** The nearest cut along a ray in their plane. */
function firstCut(cuts: Cut[], ray: Ray, normal: Vector3): { cut: Cut; point: Vector3 } | undefined {
  const across = new Plane().setFromNormalAndCoplanarPoint(ray.direction.clone().cross(normal), ray.origin)
  let first: { cut: Cut; point: Vector3; distance: number } | undefined
  for (const cut of cuts) {
    const [from, to] = cut.ends.map((end) => across.distanceToPoint(end))
    if (from < 0 === to < 0) continue
    const point = cut.ends[0].clone().lerp(cut.ends[1], from / (from - to))
    const distance = point.clone().sub(ray.origin).dot(ray.direction)
    if (distance >= 0 && distance < (first?.distance ?? Infinity)) first = { cut, point, distance }
  }
  return first
}

/** The scene cut along the probe's column of texels. That is a plane, which holds the ray of each of those texels. */
export function sectionAt([column, probeRow]: Vec2, parts: Part[], shadowMatrix: Matrix4, params: Params): Section {
  const { mapSize, bias } = params
  const fromMap = shadowMatrix.clone().invert()
  const worldAt = (row: number, depth: number): Vector3 =>
    new Vector3((column + 0.5) / mapSize, row / mapSize, clamp(depth, 0, 1)).applyMatrix4(fromMap)
  const rayOf = (row: number): Ray => new Ray(worldAt(row + 0.5, 0)).lookAt(worldAt(row + 0.5, 1))
  const plane = new Plane().setFromCoplanarPoints(worldAt(0, 0), worldAt(0, 1), worldAt(mapSize, 1))
  const cuts = slice(parts, plane)

  // Drawn upright, with the light on the left.
  const origin = plane.projectPoint(vec3(params.probe), new Vector3())
  const up = new Vector3(1e-6, 1, 2e-6).projectOnPlane(plane.normal).normalize()
  const right = up.clone().cross(plane.normal)
  if (right.dot(rayOf(probeRow).direction) < 0) right.negate()
  const flat = (point: Vector3): Vec2 => [right, up].map((axis) => point.clone().sub(origin).dot(axis)) as Vec2

  const depths = new Map<number, number>()
  const storedIn = (row: number): number => {
    if (!depths.has(row)) {
      const hit = firstCut(cuts, rayOf(row), plane.normal)
      const depth = hit && hit.point.applyMatrix4(shadowMatrix).z + offsetOf(hit.cut.corners, shadowMatrix, params)
      depths.set(row, clamp(depth ?? 1, 0, 1))
    }
    return depths.get(row)!
  }

  const probeDepth = origin.clone().applyMatrix4(shadowMatrix).z
  const texelSize = worldAt(probeRow, probeDepth).distanceTo(worldAt(probeRow + 1, probeDepth))
  const blocker = flat(worldAt(probeRow + 0.5, Math.min(storedIn(probeRow), probeDepth)))
  const half = Math.max(TEXELS_ASIDE * texelSize, 1.15 * Math.hypot(...blocker))
  const centre: Vec2 = half > TEXELS_ASIDE * texelSize ? [blocker[0] / 2, blocker[1] / 2] : [0, 0]
  // A picture may be far wider than high, or the reverse.
  const reach = 4 * half

  const rowsAside = Math.ceil(reach / texelSize)
  const rows = sweep([probeRow - rowsAside, probeRow + rowsAside], 2 * rowsAside, Math.round)
  const slots = rows
    .filter((row) => row >= 0 && row < mapSize)
    .map((row): Slot => {
      const depth = storedIn(row)
      const across = (at: number): Vec2[] => [flat(worldAt(row, at)), flat(worldAt(row + 1, at))]
      return { row, depth, start: across(0), stored: across(depth), limit: across(depth + bias), end: across(1) }
    })

  const surface: Section['surface'] = { lit: [], shadowed: [], averted: [] }
  for (const { ends, corners } of cuts) {
    const line = new Line3(ends[0], ends[1])
    const middle = line.closestPointToPointParameter(origin, false)
    const [from, to] = [-1, 1].map((side) => clamp(middle + (side * reach) / line.distance(), 0, 1))
    if (!(to > from) || line.at((from + to) / 2, new Vector3()).distanceTo(origin) > 2 * reach) continue
    const count = Math.ceil(((to - from) * line.distance() * SAMPLES) / reach)
    const points = sweep([from, to], count, (share) => line.at(share, new Vector3()))
    const triangle = new Triangle(corners[0], corners[1], corners[2])
    for (let at = 0; at < count; at++) {
      const inMap = points[at]
        .clone()
        .lerp(points[at + 1], 0.5)
        .applyMatrix4(shadowMatrix)
      const row = Math.floor(inMap.y * mapSize)
      const isLit = row < 0 || row >= mapSize || inMap.z - bias <= storedIn(row)
      const kind = !triangle.isFrontFacing(rayOf(row).direction) ? 'averted' : isLit ? 'lit' : 'shadowed'
      surface[kind].push(flat(points[at]), flat(points[at + 1]))
    }
  }
  const solids = closedOutlines(cuts).map((outline) => outline.map(flat))
  const toWorld = ([x, y]: Vec2): Vector3 => origin.clone().addScaledVector(right, x).addScaledVector(up, y)
  return { centre, half, slots, surface, solids, toWorld }
}
