import { clamp, dot, sweep, type Rows, type Vec2, type Vec3 } from '#math'
import { VISIBLE } from './params'

/** Power at each of `WAVELENGTHS`. */
export type Spectrum = number[]

export const WAVELENGTHS = sweep(VISIBLE, VISIBLE[1] - VISIBLE[0], Math.round)

export const times = (rows: Rows, vector: Vec3): Vec3 => rows.map((row) => dot(row, vector) + 0) as Vec3

/** A bell curve with a width of its own on each side. */
export const bell = (at: number, peak: number, before: number, after = before): number =>
  Math.exp(-0.5 * ((at - peak) / (at < peak ? before : after)) ** 2)

/** The multi-lobe fit to the CIE 1931 observer by Wyman, Sloan and Shirley (JCGT 2, 2013). */
const fitted = (nm: number): Vec3 => [
  1.056 * bell(nm, 599.8, 37.9, 31) + 0.362 * bell(nm, 442, 16, 26.7) - 0.065 * bell(nm, 501.1, 20.4, 26.2),
  0.821 * bell(nm, 568.8, 46.9, 40.5) + 0.286 * bell(nm, 530.9, 16.3, 31.1),
  1.217 * bell(nm, 437, 11.8, 36) + 0.681 * bell(nm, 459, 26, 13.8),
]

/** In its faint tails the fit's hue wanders, where the real one hardly changes. So beyond these it only fades. */
export const HUE_RANGE: Vec2 = [425, 645]

function withSteadyTails(nm: number): Vec3 {
  const held = fitted(clamp(nm, ...HUE_RANGE))
  const strongest = nm < HUE_RANGE[0] ? 2 : 1
  return held.map((one) => Math.max(0, (one * fitted(nm)[strongest]) / held[strongest])) as Vec3
}

const unscaled = WAVELENGTHS.map(withSteadyTails)
const areas = [0, 1, 2].map((axis) => unscaled.reduce((sum, one) => sum + one[axis], 0))

/** x̄, ȳ and z̄ at each wavelength. The CIE gave them equal areas: here 1, so that a flat spectrum of 1 is (1, 1, 1). */
export const OBSERVER = unscaled.map((one) => one.map((value, axis) => value / areas[axis]) as Vec3)

export const xyzOf = (spectrum: Spectrum): Vec3 =>
  [0, 1, 2].map((axis) => spectrum.reduce((sum, power, at) => sum + power * OBSERVER[at][axis], 0)) as Vec3

/** Black has none. */
export function chromaticityOf([x, y, z]: Vec3): Vec2 | null {
  const sum = x + y + z
  return sum > 1e-12 ? [x / sum, y / sum] : null
}

/** Hunt, Pointer and Estévez's cones, which answer a flat spectrum equally. */
export const XYZ_TO_LMS = [
  [0.38971, 0.68898, -0.07869],
  [-0.22981, 1.1834, 0.04641],
  [0, 0, 1],
]
