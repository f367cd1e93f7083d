import { param, type ParamsOf } from '#core'
import type { Vec3 } from '#math'
import { readStack } from './notation'

export const params = {
  transforms: param.text('scale 2; translate 3 1', { check: readStack, isEditedInView: true }),
  dimensions: param.integer(2, { min: 2, max: 3, stops: [2, 3] }),
  point: param.vector<Vec3>([0.75, 1.25, 0]),
  showNormals: param.boolean(false),
  normal: param.vector<Vec3>([1, 1, 0]),
  model: param.model('teapot'),
  modelUp: param.modelUp(),
}

export type Params = ParamsOf<typeof params>
