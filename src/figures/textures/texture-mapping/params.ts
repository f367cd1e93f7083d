import { param, type ParamsOf } from '#core'
import type { Vec3, Vec4 } from '#math'

export const params = {
  mapping: param.choice('cylinder', ['vertex', 'planes', 'plane', 'cylinder', 'sphere', 'box']),
  objectMapping: param.choice('intermediate-normal', ['centroid', 'object-normal', 'intermediate-normal', 'reflected']),
  seam: param.choice('-z', ['-z', '+z']),
  space: param.choice('object', ['object', 'world']),
  turn: param.number(0, { min: -360, max: 360, slider: [-180, 180], step: 1, unit: '°' }),
  shift: param.number(0, { min: -2, max: 2, slider: [-0.6, 0.6], step: 0.05 }),
  perVertex: param.boolean(false),
  sPlane: param.vector<Vec4>([0.5, 0, 0, 0.5], { min: -100, max: 100 }),
  tPlane: param.vector<Vec4>([0, 0.5, -0.25, 0.5], { min: -100, max: 100 }),
  azimuth: param.number(10, { min: -360, max: 360, slider: [-180, 180], step: 1, unit: '°' }),
  elevation: param.number(20, { min: -85, max: 85, step: 1, unit: '°' }),
  lighting: param.boolean(true),
  probe: param.vector<Vec3>([0.35, 0.05, 0.45]),
  point: param.vector<Vec3 | null>(null),
  model: param.model('teapot'),
  modelUp: param.modelUp(),
  texture: param.texture('grid'),
}

export type Params = ParamsOf<typeof params>

export const hasSeam = ({ mapping }: Params): boolean => mapping === 'cylinder' || mapping === 'sphere'

/** Whether the texture reaches the object by way of an intermediate surface. */
export const isTwoPart = ({ mapping }: Pick<Params, 'mapping'>): boolean => mapping !== 'vertex' && mapping !== 'planes'
