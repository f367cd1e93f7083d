import { param, type ParamsOf } from '#core'
import type { Vec2, Vec3 } from '#math'

export const TECHNIQUES = ['color', 'bump', 'normal', 'parallax', 'relief', 'displacement'] as const

export const params = {
  technique: param.choice('relief', TECHNIQUES),
  compare: param.boolean(true),
  depth: param.number(0.06, { min: 0, max: 0.3, slider: [0, 0.2], step: 0.005 }),
  elevation: param.number(34, { min: 8, max: 90, step: 1, unit: '°' }),
  azimuth: param.number(20, { min: -360, max: 360, slider: [-180, 180], step: 1, unit: '°' }),
  field: param.choice('bricks', ['bricks', 'domes', 'pyramids']),
  searchSteps: param.integer(12, { min: 1, max: 64, slider: [1, 32] }),
  refinements: param.integer(5, { min: 0, max: 12, slider: [0, 8] }),
  tessellation: param.integer(64, { min: 1, max: 256, stops: [8, 16, 64, 128] }),
  showFrame: param.boolean(false),
  glossMap: param.boolean(false),
  opacityMap: param.boolean(false),
  lightMap: param.boolean(false),
  display: param.choice('shaded', ['shaded', 'normals', 'coordinates']),
  lightDirection: param.vector<Vec3>([-0.7, -0.2, 0.65]),
  probe: param.vector<Vec2>([0.68, 0.475], { min: 0, max: 1 }),
  silhouette: param.boolean(false),
  shape: param.choice('patch', ['patch', 'model', 'baked']),
  point: param.vector<Vec3>([0.45, 0.25, 0.75]),
  cage: param.number(0.25, { min: 0, max: 1, stops: [0.02, 0.05, 0.25] }),
  model: param.model('torus'),
  modelUp: param.modelUp(),
  texture: param.texture('none'),
}

export type Params = ParamsOf<typeof params>
