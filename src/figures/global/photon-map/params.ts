import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'
import { checkRayScene, MIRROR_AND_GLASS } from '#raytracing'

/** The image's side, in pixels. */
export const SIZE = 320
/** The clock of the drawn photons' flight runs to this. */
export const LANDED = 60

const RADIUS = { min: 0.001, max: 100, slider: [0.01, 0.4] as Vec2, step: 0.005 }

export const params = {
  photons: param.integer(30_000, { min: 1, max: 1_000_000, stops: [1000, 30_000, 100_000, 1_000_000] }),
  gather: param.choice('radius', ['radius', 'count']),
  radius: param.number(0.2, RADIUS),
  count: param.integer(40, { min: 1, max: 1000, slider: [1, 200] }),
  causticRadius: param.number(0.04, RADIUS),
  directLight: param.choice('rays', ['rays', 'photons', 'none']),
  compare: param.boolean(false),
  maxBounces: param.integer(12, { min: 0, max: 32, slider: [0, 12] }),
  exposure: param.number(0, { min: -20, max: 20, slider: [-3, 5], step: 0.1 }),
  pixel: param.vector<Vec2>([132, 30], { min: 0, max: SIZE - 1, integer: true }),
  flight: param.integer(LANDED, { min: 0, max: LANDED }),
  seed: param.integer(1, { min: 0, max: 1e9, slider: [1, 20] }),
  scene: param.data(MIRROR_AND_GLASS, checkRayScene),
}

export type Params = ParamsOf<typeof params>
