import { param, type ParamsOf } from '#core'
import type { Vec2, Vec3, Vec4 } from '#math'

// prettier-ignore
const FACTORS = [
  'ZERO', 'ONE', 'SRC_ALPHA', 'ONE_MINUS_SRC_ALPHA', 'DST_ALPHA', 'ONE_MINUS_DST_ALPHA',
  'SRC_COLOR', 'ONE_MINUS_SRC_COLOR', 'DST_COLOR', 'ONE_MINUS_DST_COLOR',
] as const

const UNIT = { min: 0, max: 1 }

export const params = {
  order: param.choice('back-to-front', ['back-to-front', 'front-to-back', 'abc', 'acb', 'bac', 'bca', 'cab', 'cba']),
  blendSrc: param.choice('SRC_ALPHA', FACTORS),
  blendDst: param.choice('ONE_MINUS_SRC_ALPHA', FACTORS),
  depthMask: param.boolean(true),
  depthTest: param.boolean(true),
  premultiplied: param.boolean(false),
  separateAlpha: param.boolean(true),
  layers: param.points<Vec4[]>(
    [
      [0.9, 0.1, 0.2, 0.5],
      [0.1, 0.4, 0.9, 0.6],
      [1, 0.8, 0.2, 1],
    ],
    UNIT,
  ),
  depths: param.vector<Vec3>([0.25, 0.5, 0.75], { min: 0.05, max: 0.95 }),
  clearColor: param.vector<Vec4>([0, 0, 0, 0], { ...UNIT, isColor: true }),
  probe: param.vector<Vec2>([0, 0], { min: -1, max: 1 }),
}

export type Params = ParamsOf<typeof params>
