import { param, type ParamsOf } from '#core'
import type { Vec2, Vec3 } from '#math'

/** In nm. */
export const VISIBLE: Vec2 = [380, 730]

export const params = {
  source: param.choice('drawn', ['drawn', 'wavelength', 'black-body']),
  // prettier-ignore
  spectrum: param.vector([0.1, 0.14, 0.2, 0.22, 0.18, 0.16, 0.2, 0.3, 0.48, 0.72, 0.92, 1, 0.92, 0.76, 0.6, 0.48, 0.4, 0.35], { min: 0, max: 1000, count: [2, 351] }),
  wavelength: param.number(590, { min: VISIBLE[0], max: VISIBLE[1], step: 1, unit: ' nm' }),
  temperature: param.number(2800, { min: 500, max: 100_000, slider: [1500, 12_000], step: 100, unit: ' K' }),
  surface: param.choice('white', ['white', 'tomato', 'leaf', 'lemon', 'cornflower']),
  metamer: param.boolean(false),
  display: param.choice('cones', ['cones', 'observer', 'none']),
  gamut: param.choice('srgb', ['srgb', 'p3', 'rec2020']),
  rgb: param.vector<Vec3 | null>(null, { min: -10, max: 1000, isColor: true }),
}

export type Params = ParamsOf<typeof params>
