import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'

/** The image, in pixels. */
export const WIDTH = 160
export const HEIGHT = 120

export const PATTERNS = ['regular', 'random', 'jittered', 'poisson', 'adaptive'] as const
/** Squares of powers of two, which every pattern can make. */
export const COUNTS = [1, 4, 16, 64, 256]

export const params = {
  scene: param.choice('checkerboard', ['checkerboard', 'zone-plate', 'edge']),
  pattern: param.choice('jittered', PATTERNS),
  samples: param.integer(16, { min: 1, max: 256, stops: COUNTS.slice(0, 4) }),
  filter: param.choice('box', ['box', 'cone', 'gaussian']),
  threshold: param.number(0.1, { min: 0, max: 1, step: 0.01 }),
  compare: param.boolean(true),
  pixel: param.vector<Vec2>([101, 60], { min: 0, max: WIDTH - 1, integer: true }),
  seed: param.integer(1, { min: 0, max: 1e9, slider: [1, 20] }),
}

export type Params = ParamsOf<typeof params>
