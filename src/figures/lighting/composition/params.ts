import { param, type ParamsOf, type VectorParam } from '#core'
import type { Vec2 } from '#math'

/** (x, z) in metres. The camera looks down −z. */
const onGround = (value: Vec2): VectorParam<Vec2> => param.vector(value, { min: -100, max: 100 })

/** All that decides the picture. */
const staging = {
  treePosition: onGround([3.2, 0]),
  figurePosition: onGround([-2.3, -7]),
  grovePosition: onGround([-25, -48]),
  grove: param.choice('cluster', ['none', 'cluster', 'scattered', 'row', 'avenue']),
  accent: param.number(1, { min: 0, max: 1, step: 0.05 }),
  showFigure: param.boolean(true),
  mood: param.choice('golden', ['golden', 'noon', 'mist', 'winter']),
  sunAzimuth: param.number(-9, { min: -180, max: 180, step: 1, unit: '°' }),
  sunElevation: param.number(12, { min: 2, max: 90, step: 1, unit: '°' }),
  cameraPosition: onGround([0, 20]),
  cameraHeight: param.number(3.5, { min: 0.3, max: 40, slider: [0.5, 14], step: 0.1 }),
  vanishingPoint: param.vector<Vec2>([0.5, 0.333], { min: -1, max: 2 }),
  zoom: param.number(1, { min: 0.3, max: 8, slider: [0.5, 3], step: 0.05 }),
  format: param.choice('landscape', ['landscape', 'wide', 'square', 'portrait']),
}

export const params = {
  overlay: param.choice('thirds', ['none', 'thirds', 'lines', 'space', 'weight']),
  ...staging,
}

export const STAGING = Object.keys(staging) as (keyof typeof staging)[]

export type Params = ParamsOf<typeof params>
