import { lensParams, param, type NumberParam, type ParamsOf } from '#core'
import type { Vec2, Vec3, Vec4 } from '#math'

const angle = (value: number): NumberParam =>
  param.number(value, { min: -720, max: 720, slider: [-180, 180], step: 1, unit: '°' })

const SPACES = ['object', 'world', 'eye', 'squash', 'clip', 'ndc', 'window'] as const
export type SpaceName = (typeof SPACES)[number]

export const params = {
  vertex: param.vector<Vec3>([1, 0.25, 0]),
  w: param.number(1, { min: -1000, max: 1000, stops: [0, 1, 2] }),
  scale: param.vector<Vec3>([1.25, 1.25, 1.25]),
  rotation: angle(30),
  rotationAxis: param.vector<Vec3>([0, 1, 0]),
  translation: param.vector<Vec3>([1, 1, -1]),
  camera: param.choice('look-at', ['look-at', 'euler']),
  eyePosition: param.vector<Vec3>([1, 2, 3]),
  target: param.vector<Vec3>([1, 1, -1]),
  up: param.vector<Vec3>([0, 1, 0]),
  distance: param.number(4, { min: 0, max: 1000, slider: [1, 8], step: 0.1 }),
  yaw: angle(-35),
  pitch: angle(30),
  roll: angle(20),
  ...lensParams({ fovy: 36, aspect: 4 / 3, near: 2, far: 6 }),
  viewport: param.vector<Vec4>([0, 0, 800, 600], { min: 0, max: 16_384, integer: true }),
  depthRange: param.vector<Vec2>([0, 1], { min: 0, max: 1 }),
  boundingRadius: param.number(0, { min: 0, max: 1000, slider: [0, 3], step: 0.05 }),
  model: param.model('teapot'),
  modelUp: param.modelUp(),
}

export type Params = ParamsOf<typeof params>

export const spacesOf = ({ squashFirst }: Params): SpaceName[] =>
  SPACES.filter((space) => squashFirst || space !== 'squash')
