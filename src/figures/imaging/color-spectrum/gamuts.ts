import { Matrix3 } from 'three'
import { cssColor, toSrgb, type Rows, type Vec2, type Vec3 } from '#math'
import { times } from './observer'
import type { Params } from './params'

/** The chromaticities of each standard's red, green and blue. */
// prettier-ignore
export const PRIMARIES: Record<Params['gamut'], Vec2[]> = {
  srgb: [[0.64, 0.33], [0.3, 0.6], [0.15, 0.06]],
  p3: [[0.68, 0.32], [0.265, 0.69], [0.15, 0.06]],
  rec2020: [[0.708, 0.292], [0.17, 0.797], [0.131, 0.046]],
}

const D65: Vec2 = [0.3127, 0.329]

export const fromColumns = (columns: Vec3[]): Rows => [0, 1, 2].map((row) => columns.map((column) => column[row]))

export function inverseOf(rows: Rows): Rows {
  const { elements } = new Matrix3().fromArray(rows.flat()).invert()
  return [0, 3, 6].map((start) => elements.slice(start, start + 3))
}

const atUnitLuminance = ([x, y]: Vec2): Vec3 => [x / y, 1, (1 - x - y) / y]

/** Its columns are the primaries, each as bright as it takes for the three to add up to white. */
export function rgbToXyz(gamut: Params['gamut']): Rows {
  const rows = fromColumns(PRIMARIES[gamut].map(atUnitLuminance))
  const strengths = times(inverseOf(rows), atUnitLuminance(D65))
  return rows.map((row) => row.map((one, column) => one * strengths[column]))
}

export const XYZ_TO_SRGB = inverseOf(rgbToXyz('srgb'))

export const brightestOf = (xyz: Vec3): number => Math.max(1e-12, ...times(XYZ_TO_SRGB, xyz))

/** As near as an sRGB screen can show it, with `white` as its full brightness. */
export const paintOf = (xyz: Vec3, white = brightestOf(xyz)): string =>
  cssColor(toSrgb(times(XYZ_TO_SRGB, xyz).map((one) => one / white) as Vec3))
