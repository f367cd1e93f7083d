import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'
import { BOX_AND_GLASS, checkRayScene } from '#raytracing'
import { ALL_PATHS, checkExpression } from './pathExpression'

/** The image's side, in pixels. */
export const SIZE = 320

export const SAMPLERS = ['uniform', 'cosine', 'light'] as const

export const params = {
  method: param.choice('path', ['direct', 'whitted', 'distributed', 'path']),
  sampling: param.choice('light', SAMPLERS),
  samples: param.integer(128, { min: 1, max: 4096, stops: [1, 4, 16, 128, 1024] }),
  maxBounces: param.integer(5, { min: 0, max: 12 }),
  termAlone: param.boolean(false),
  gloss: param.number(0, { min: 0, max: 1, slider: [0, 0.5], step: 0.01 }),
  aperture: param.number(0, { min: 0, max: 10, slider: [0, 0.5], step: 0.01 }),
  exposure: param.number(0, { min: -20, max: 20, slider: [-3, 5], step: 0.1 }),
  pixel: param.vector<Vec2>([132, 34], { min: 0, max: SIZE - 1, integer: true }),
  seed: param.integer(1, { min: 0, max: 1e9, slider: [1, 20] }),
  pathFilter: param.data(ALL_PATHS, checkExpression),
  scene: param.data(BOX_AND_GLASS, checkRayScene),
}

export type Params = ParamsOf<typeof params>
