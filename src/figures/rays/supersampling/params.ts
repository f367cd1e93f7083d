import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'

/** The image, in pixels. */
export const WIDTH = 160
export const HEIGHT = 120

/** Those that take point samples. */
export const PATTERNS = ['regular', 'random', 'jittered', 'poisson', 'adaptive'] as const

export const params = {
  scene: param.choice('checkerboard', ['checkerboard', 'zone-plate', 'edge']),
  pattern: param.choice('jittered', [...PATTERNS, 'cone']),
  samples: param.integer(16, { min: 1, max: 256, stops: [1, 4, 9, 16, 25, 49, 64] }),
  filter: param.choice('box', ['box', 'cone', 'gaussian']),
  threshold: param.number(0.1, { min: 0, max: 1, step: 0.01 }),
  compare: param.boolean(true),
  pixel: param.vector<Vec2>([101, 60], { min: 0, max: WIDTH - 1, integer: true }),
  seed: param.integer(1, { min: 0, max: 1e9, slider: [1, 20] }),
}

export type Params = ParamsOf<typeof params>

export const isRandom = ({ pattern }: Pick<Params, 'pattern'>): boolean =>
  pattern === 'random' || pattern === 'jittered' || pattern === 'poisson'
