// The limb at rest lies along +x, with its shoulder at the origin.
import { BufferGeometry, Float32BufferAttribute } from 'three'
import { clamp, cross, minus, sweep, unit, type Vec2, type Vec3 } from '#math'

export const ELBOW = 2
export const WRIST = 4
const SHOULDER_RADIUS = 0.58
const RINGS = 80
const SIDES = 32

/** How much of each blend shape is added: muscle, and ridges. */
export type Amounts = Vec2

/** The second bone's weight. It eases from 0 to 1 across the elbow, and the first bone has the rest. */
export function weightAt(x: number, blendWidth: number): number {
  const share = clamp(0.5 + (x - ELBOW) / Math.max(blendWidth, 1e-9), 0, 1)
  return share * share * (3 - 2 * share)
}

/** Where the ring with this weight is. */
export const placeOfWeight = (weight: number, blendWidth: number): number =>
  ELBOW - blendWidth * Math.sin(Math.asin(1 - 2 * weight) / 3)

const bump = (x: number, middle: number, reach: number): number =>
  Math.cos((Math.PI / 2) * clamp((x - middle) / reach, -1, 1)) ** 2

/** A point of the skin. `around` is in radians, from +z towards −y. The blend shapes are sculpted here. */
export function restPoint(x: number, around: number, [muscle, ridges]: Amounts): Vec3 {
  const plain = x < 0 ? Math.sqrt(Math.max(0, SHOULDER_RADIUS ** 2 - x ** 2)) : SHOULDER_RADIUS - 0.019 * x ** 2
  const biceps = 0.42 * bump(x, 0.8, 0.95) * ((1 - Math.sin(around)) / 2) ** 2
  const folds = [2.5, 3, 3.5].reduce((sum, middle) => sum + 0.2 * bump(x, middle, 0.25), 0)
  const radius = plain + muscle * biceps + ridges * folds
  return [x, -radius * Math.sin(around), radius * Math.cos(around)]
}

function restNormal(x: number, around: number, amounts: Amounts): Vec3 {
  const along = minus(restPoint(x + 1e-3, around, amounts), restPoint(x - 1e-3, around, amounts))
  const across = minus(restPoint(x, around + 1e-3, amounts), restPoint(x, around - 1e-3, amounts))
  return x > -SHOULDER_RADIUS ? unit(cross(across, along)) : [-1, 0, 0]
}

/** The mesh at rest, with each vertex's weight, and what each blend shape adds to its position and its normal. */
export function limbGeometry(blendWidth: number): BufferGeometry {
  const cap = sweep([0, Math.PI / 2], 8, (angle) => -SHOULDER_RADIUS * Math.cos(angle)).slice(0, -1)
  const stations = [...cap, ...sweep([0, WRIST], RINGS, (x) => x)]
  const places = stations.flatMap((x) => sweep([0, 2 * Math.PI], SIDES, (around): Vec2 => [x, around]))
  const geometry = new BufferGeometry()
  function add(name: string, valueAt: (x: number, around: number) => number[]): void {
    const values = places.map(([x, around]) => valueAt(x, around))
    geometry.setAttribute(name, new Float32BufferAttribute(values.flat(), values[0].length))
  }
  const changeIn = (of: typeof restPoint, amounts: Amounts) => (x: number, around: number) =>
    minus(of(x, around, amounts), of(x, around, [0, 0]))
  add('position', (x, around) => restPoint(x, around, [0, 0]))
  add('normal', (x, around) => restNormal(x, around, [0, 0]))
  add('uv', (x, around) => [x, around / (2 * Math.PI)])
  add('weight', (x) => [weightAt(x, blendWidth)])
  add('muscleOffset', changeIn(restPoint, [1, 0]))
  add('muscleNormal', changeIn(restNormal, [1, 0]))
  add('ridgesOffset', changeIn(restPoint, [0, 1]))
  add('ridgesNormal', changeIn(restNormal, [0, 1]))
  const row = SIDES + 1
  const quadAt = (at: number): number[] =>
    at % row === SIDES ? [] : [at, at + 1, at + row, at + 1, at + row + 1, at + row]
  return geometry.setIndex(places.slice(row).flatMap((_, at) => quadAt(at)))
}
