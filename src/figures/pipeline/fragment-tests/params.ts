import { param, type NumberParam, type ParamsOf } from '#core'
import type { Vec2, Vec4 } from '#math'

export const COLUMNS = 12
export const ROWS = 9
/** Where the fragments have exactly the given colour and depth, over exactly the stored values. */
export const CENTRE: Vec2 = [5, 4]

export const STAGES = ['scissor', 'alpha', 'stencil', 'depth', 'blend', 'dither', 'logic', 'write'] as const

// The first two lists are in the order of GL's constants, whose low bits say what each one does.
export const FUNCTIONS = ['NEVER', 'LESS', 'EQUAL', 'LEQUAL', 'GREATER', 'NOTEQUAL', 'GEQUAL', 'ALWAYS'] as const
// prettier-ignore
export const LOGIC_OPS = [
  'CLEAR', 'AND', 'AND_REVERSE', 'COPY', 'AND_INVERTED', 'NOOP', 'XOR', 'OR',
  'NOR', 'EQUIV', 'INVERT', 'OR_REVERSE', 'COPY_INVERTED', 'OR_INVERTED', 'NAND', 'SET',
] as const
const STENCIL_OPS = ['KEEP', 'ZERO', 'REPLACE', 'INCR', 'INCR_WRAP', 'DECR', 'DECR_WRAP', 'INVERT'] as const
// prettier-ignore
const FACTORS = [
  'ZERO', 'ONE', 'SRC_COLOR', 'ONE_MINUS_SRC_COLOR', 'DST_COLOR', 'ONE_MINUS_DST_COLOR',
  'SRC_ALPHA', 'ONE_MINUS_SRC_ALPHA', 'DST_ALPHA', 'ONE_MINUS_DST_ALPHA',
  'CONSTANT_COLOR', 'ONE_MINUS_CONSTANT_COLOR', 'CONSTANT_ALPHA', 'ONE_MINUS_CONSTANT_ALPHA',
] as const

const UNIT = { min: 0, max: 1 }
const COLOR = { ...UNIT, isColor: true }
const share = (value: number): NumberParam => param.number(value, { ...UNIT, step: 0.01 })
const slope = (value: number): NumberParam => param.number(value, { min: -1, max: 1, slider: [-0.2, 0.2], step: 0.01 })
const byte = (value: number, most = 255): NumberParam => param.integer(value, { min: 0, max: 255, slider: [0, most] })

export const params = {
  color: param.vector<Vec4>([1, 0.5, 0.1, 0.6], COLOR),
  depth: share(0.4),
  depthSlope: slope(0.06),
  alphaSlope: slope(0),
  storedColor: param.vector<Vec4>([0.2, 0.4, 0.8, 1], COLOR),
  storedDepth: share(0.5),
  storedStencil: byte(1, 8),
  pixel: param.vector<Vec2>(CENTRE, { min: 0, max: COLUMNS - 1, integer: true }),
  scissorTest: param.boolean(false),
  scissor: param.vector<Vec4>([3, 2, 5, 4], { min: 0, max: 16, integer: true }),
  alphaFunc: param.choice('ALWAYS', FUNCTIONS),
  alphaRef: share(0.5),
  stencilTest: param.boolean(true),
  stencilFunc: param.choice('EQUAL', FUNCTIONS),
  stencilRef: byte(1, 8),
  stencilValueMask: byte(255),
  stencilFail: param.choice('KEEP', STENCIL_OPS),
  depthFail: param.choice('KEEP', STENCIL_OPS),
  depthPass: param.choice('INCR', STENCIL_OPS),
  depthTest: param.boolean(true),
  depthFunc: param.choice('LESS', FUNCTIONS),
  blend: param.boolean(false),
  blendSrc: param.choice('SRC_ALPHA', [...FACTORS, 'SRC_ALPHA_SATURATE']),
  blendDst: param.choice('ONE_MINUS_SRC_ALPHA', FACTORS),
  blendEquation: param.choice('FUNC_ADD', ['FUNC_ADD', 'FUNC_SUBTRACT', 'FUNC_REVERSE_SUBTRACT', 'MIN', 'MAX']),
  blendColor: param.vector<Vec4>([0.5, 0.5, 0.5, 0.5], COLOR),
  colorBits: param.integer(8, { min: 1, max: 8, stops: [1, 2, 4, 8] }),
  dither: param.boolean(false),
  logicOp: param.choice('none', ['none', ...LOGIC_OPS]),
  colorMask: param.vector<Vec4>([1, 1, 1, 1], { ...UNIT, integer: true }),
  depthMask: param.boolean(true),
  stencilWriteMask: byte(255),
}

export type Params = ParamsOf<typeof params>
