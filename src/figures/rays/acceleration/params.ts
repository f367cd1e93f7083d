import { param, type ParamsOf } from '#core'
import type { Vec3 } from '#math'

/** Both scenes fit in [−HALF, HALF] on each axis. */
export const HALF = 4

export const params = {
  structure: param.choice('bvh', [
    'brute-force',
    'spheres',
    'boxes',
    'bvh',
    'grid',
    'octree',
    'kd-tree',
    'bsp',
    'light-buffer',
  ]),
  dimensions: param.integer(2, { min: 2, max: 3, stops: [2, 3] }),
  gridSize: param.integer(6, { min: 1, max: 64, slider: [1, 20] }),
  mailboxes: param.boolean(true),
  leafSize: param.integer(4, { min: 1, max: 64, slider: [1, 16] }),
  splitRule: param.choice('surface-area', ['surface-area', 'middle']),
  split: param.vector<[number] | null>(null, { size: 1, min: 0, max: 1 }),
  origin: param.vector<Vec3>([-4.7, -2.4, 4]),
  target: param.vector<Vec3>([-2.7, -1.2, 2.2]),
  stepByStep: param.boolean(false),
  event: param.integer(0, { min: 0, max: 1e6, slider: [0, 60] }),
  objects: param.integer(9, { min: 0, max: 25 }),
  seed: param.integer(1, { min: 0, max: 1e9, slider: [1, 20] }),
  model: param.model('teapot'),
  modelUp: param.modelUp(),
}

export type Params = ParamsOf<typeof params>

export const hasSplits = ({ structure }: Pick<Params, 'structure'>): boolean =>
  structure === 'bvh' || structure === 'kd-tree'
