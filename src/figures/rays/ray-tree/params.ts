import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'
import { checkScene, RAY_KINDS, type SceneWithHiding } from './hiding'
import { WHITTED } from './scenes'

/** The traced image, in pixels. */
export const WIDTH = 640
export const HEIGHT = 480

/** The columns and rows of cells that cover it. */
export const gridOf = (cellSize: number): Vec2 => [Math.ceil(WIDTH / cellSize), Math.ceil(HEIGHT / cellSize)]

export const params = {
  maxDepth: param.integer(5, { min: 0, max: 10 }),
  threshold: param.number(0.03, { min: 0, max: 1, slider: [0, 0.5], step: 0.005 }),
  glassShadows: param.choice('filtered', ['opaque', 'filtered']),
  pixel: param.vector<Vec2>([236, 218], { min: 0, max: WIDTH - 1, integer: true }),
  ray: param.text('P'),
  flow: param.number(1, { min: 0, max: 1, step: 0.01 }),
  cellSize: param.integer(1, { min: 1, max: 160, stops: [1, 8, 20, 40] }),
  scan: param.boolean(false),
  hiddenFrom: param.choice('none', ['none', ...RAY_KINDS]),
  hiddenObject: param.integer(0, { min: 0, max: 63, slider: [0, 2] }),
  scene: param.data<SceneWithHiding>(WHITTED, checkScene),
}

export type Params = ParamsOf<typeof params>
