import { dot3, minus, plus, scaled, tripleAt, unit } from '../../math/triples'
import type { Vec3 } from '../../math/tuples'
import type { Lamp } from './lamps'
import type { RayMaterial } from '../scene/surfaces'

/** Kinds of surface, in the order of SHAPE_TYPES. */
export const SPHERE = 0
const PLANE = 1
export const BOX = 2
export const STRIDE = 12
/** New rays start this far off the surface, or rounding would let them hit it again. */
export const OFFSET = 1e-3

export interface PackedScene {
  kinds: Uint8Array
  /** STRIDE numbers per surface; see `shapeNumbers`. */
  shapes: Float64Array
  /** Each surface's index in the scene's own list. */
  objects: Int32Array
  /** The surfaces that a shadow ray must test. */
  blockers: Int32Array
  materials: RayMaterial[]
  lamps: Lamp[]
  background: Vec3
}

/** Infinity for a miss. This is the innermost loop of every solver, so it allocates nothing. */
function distanceTo({ kinds, shapes: m }: PackedScene, surface: number, o: Vec3, d: Vec3, limit: number): number {
  const at = surface * STRIDE
  const kind = kinds[surface]
  if (kind === SPHERE) {
    const x = m[at] - o[0]
    const y = m[at + 1] - o[1]
    const z = m[at + 2] - o[2]
    const along = x * d[0] + y * d[1] + z * d[2]
    const halfChordSquared = m[at + 3] * m[at + 3] - (x * x + y * y + z * z) + along * along
    if (halfChordSquared < 0) return Infinity
    const halfChord = Math.sqrt(halfChordSquared)
    const t = along > halfChord ? along - halfChord : along + halfChord
    return t > 0 ? t : Infinity
  }
  if (kind === BOX) {
    let enter = -Infinity
    let leave = Infinity
    for (let row = at; row < at + 12; row += 4) {
      const start = m[row] * o[0] + m[row + 1] * o[1] + m[row + 2] * o[2] + m[row + 3]
      const pace = 1 / (m[row] * d[0] + m[row + 1] * d[1] + m[row + 2] * d[2] || 1e-20)
      const near = -start * pace - Math.abs(pace)
      const far = -start * pace + Math.abs(pace)
      if (near > enter) enter = near
      if (far < leave) leave = far
    }
    return enter > leave || leave <= 0 ? Infinity : enter > 0 ? enter : leave
  }
  const t =
    -(m[at + 8] * o[0] + m[at + 9] * o[1] + m[at + 10] * o[2] + m[at + 11]) /
    (m[at + 8] * d[0] + m[at + 9] * d[1] + m[at + 10] * d[2])
  if (!(t > 0 && t < limit)) return Infinity
  const x = o[0] + t * d[0]
  const y = o[1] + t * d[1]
  const z = o[2] + t * d[2]
  const u = m[at] * x + m[at + 1] * y + m[at + 2] * z + m[at + 3]
  const v = m[at + 4] * x + m[at + 5] * y + m[at + 6] * z + m[at + 7]
  return (kind === PLANE ? Math.abs(u) <= 1 && Math.abs(v) <= 1 : u >= 0 && v >= 0 && u + v <= 1) ? t : Infinity
}

/** Between two points of the scene; `direction` has unit length. Two surfaces may be left out. */
export function isBlocked(
  scene: PackedScene,
  origin: Vec3,
  direction: Vec3,
  distance: number,
  first = -1,
  second = -1,
): boolean {
  const { blockers } = scene
  for (let index = 0; index < blockers.length; index++) {
    const surface = blockers[index]
    if (surface !== first && surface !== second && distanceTo(scene, surface, origin, direction, distance) < distance)
      return true
  }
  return false
}

function outwardNormal({ kinds, shapes }: PackedScene, surface: number, point: Vec3): Vec3 {
  const at = surface * STRIDE
  if (kinds[surface] === SPHERE) return scaled(minus(point, tripleAt(shapes, at)), 1 / shapes[at + 3])
  if (kinds[surface] !== BOX) return tripleAt(shapes, at + 8)
  const local = [at, at + 4, at + 8].map((row) => dot3(tripleAt(shapes, row), point) + shapes[row + 3])
  const axis = local.reduce((best, value, index) => (Math.abs(value) > Math.abs(local[best]) ? index : best), 0)
  return unit(scaled(tripleAt(shapes, at + 4 * axis), local[axis]))
}

/** Looked up a little inside the surface, since a floor at y = 0 lies exactly between two layers of cubes. */
export function colorOn({ color, checker, checkerSize }: RayMaterial, point: Vec3, outward: Vec3): Vec3 {
  const cell = (axis: number): number => Math.floor((point[axis] - 0.002 * outward[axis]) / checkerSize)
  return (cell(0) + cell(1) + cell(2)) % 2 ? checker : color
}

export interface Contact {
  surface: number
  point: Vec3
  /** On the side that the ray came from. */
  normal: Vec3
  isOutside: boolean
  material: RayMaterial
  color: Vec3
}

/** The nearest surface within `reach`; `direction` has unit length. */
export function firstContact(scene: PackedScene, origin: Vec3, direction: Vec3, reach = Infinity): Contact | undefined {
  let nearest = reach
  let surface = -1
  for (let index = 0; index < scene.kinds.length; index++) {
    const t = distanceTo(scene, index, origin, direction, nearest)
    if (t >= nearest) continue
    nearest = t
    surface = index
  }
  if (surface < 0) return undefined
  const point = plus(origin, direction, nearest)
  const outward = outwardNormal(scene, surface, point)
  const isOutside = dot3(outward, direction) < 0
  const material = scene.materials[surface]
  return {
    surface,
    point,
    normal: isOutside ? outward : scaled(outward, -1),
    isOutside,
    material,
    color: colorOn(material, point, outward),
  }
}

export const mirrored = ({ normal }: Contact, direction: Vec3): Vec3 =>
  unit(plus(direction, normal, -2 * dot3(direction, normal)))

/** By Snell's law. There is none past the critical angle. */
export function refracted({ normal, material, isOutside }: Contact, direction: Vec3): Vec3 | undefined {
  const cosIn = -dot3(direction, normal)
  const eta = isOutside ? 1 / material.ior : material.ior
  const cosOutSquared = 1 - eta * eta * (1 - cosIn * cosIn)
  if (cosOutSquared < 0) return undefined
  return unit(plus(scaled(direction, eta), normal, eta * cosIn - Math.sqrt(cosOutSquared)))
}

/** The mirrored or refracted direction. Past the critical angle, a refracted ray is mirrored too. */
export const specularDirection = (contact: Contact, direction: Vec3, refracts: boolean): Vec3 =>
  (refracts && refracted(contact, direction)) || mirrored(contact, direction)

/** Where a ray that leaves in `direction` starts. */
export const leaving = ({ point, normal }: Contact, direction: Vec3): Vec3 =>
  plus(point, normal, dot3(direction, normal) > 0 ? OFFSET : -OFFSET)
