import { clamp, round, type Vec2, type Vec4 } from '#math'
import { blend, compare, ditherThreshold, logicOp, quantise, stencilOp } from './operations'
import { CENTRE, COLUMNS, ROWS, type Params } from './params'

export interface Sample {
  color: Vec4
  depth: number
}

export type Stored = Sample & { stencil: number }

type Test = 'scissor' | 'alpha' | 'stencil' | 'depth'

const CLEAR_COLOR: Vec4 = [1, 1, 1, 1]

const toShares = (levels: Vec4, bits: number): Vec4 => levels.map((level) => level / (2 ** bits - 1)) as Vec4

/** The buffers hold a disc, and a band of the stencil is marked. */
function storedAt([x, y]: Vec2, { storedColor, storedDepth, storedStencil, colorBits }: Params): Stored {
  const isOnDisc = Math.hypot(x - 6, y - 4) < 3.7
  return {
    color: toShares(quantise(isOnDisc ? storedColor : CLEAR_COLOR, colorBits), colorBits),
    depth: isOnDisc ? storedDepth : 1,
    stencil: y >= 3 && y <= 6 ? storedStencil : 0,
  }
}

/** The fragments of a rectangle whose depth and alpha change from left to right. */
function fragmentAt(
  [x, y]: Vec2,
  { color: [red, green, blue, alpha], depth, depthSlope, alphaSlope }: Params,
): Sample | null {
  const sloped = (value: number, slope: number): number => round(clamp(value + slope * (x - CENTRE[0]), 0, 1), 6)
  const isCovered = x > 0 && y > 0 && x < COLUMNS - 1 && y < ROWS - 1
  return isCovered ? { color: [red, green, blue, sloped(alpha, alphaSlope)], depth: sloped(depth, depthSlope) } : null
}

function firstFailedTest([x, y]: Vec2, fragment: Sample, before: Stored, params: Params): Test | null {
  const [left, bottom, width, height] = params.scissor
  const mask = params.stencilValueMask
  if (params.scissorTest && (x < left || x >= left + width || y < bottom || y >= bottom + height)) return 'scissor'
  if (!compare(params.alphaFunc, fragment.color[3], params.alphaRef)) return 'alpha'
  if (params.stencilTest && !compare(params.stencilFunc, params.stencilRef & mask, before.stencil & mask))
    return 'stencil'
  if (params.depthTest && !compare(params.depthFunc, fragment.depth, before.depth)) return 'depth'
  return null
}

/** One pixel through the whole pipeline. */
function trace(at: Vec2, params: Params) {
  const { colorBits, logicOp: op, stencilWriteMask } = params
  const before = storedAt(at, params)
  const fragment = fragmentAt(at, params)
  const stoppedBy = fragment && firstFailedTest(at, fragment, before, params)
  const after = { ...before }

  // A fragment that reaches the stencil test can change the stencil, even if it fails.
  const reachesStencil = fragment !== null && params.stencilTest && stoppedBy !== 'scissor' && stoppedBy !== 'alpha'
  const operation = reachesStencil
    ? params[stoppedBy === 'stencil' ? 'stencilFail' : stoppedBy ? 'depthFail' : 'depthPass']
    : null
  if (operation)
    after.stencil =
      (stencilOp(operation, before.stencil, params.stencilRef) & stencilWriteMask) |
      (before.stencil & ~stencilWriteMask)
  if (!fragment || stoppedBy) return { at, before, fragment, stoppedBy, operation, after, colors: null }

  // A logic operation switches blending off.
  const blended = params.blend && op === 'none' ? blend(params, fragment.color, before.color) : fragment.color
  const levels = quantise(blended, colorBits, params.dither ? ditherThreshold(at) : 0.5)
  const storedLevels = quantise(before.color, colorBits)
  const combined =
    op === 'none'
      ? levels
      : (levels.map((level, channel) => logicOp(op, level, storedLevels[channel], colorBits)) as Vec4)
  after.color = toShares(combined, colorBits).map((value, channel) =>
    params.colorMask[channel] ? value : before.color[channel],
  ) as Vec4
  if (params.depthTest && params.depthMask) after.depth = fragment.depth
  const colors = {
    blend: blended,
    dither: toShares(levels, colorBits),
    logic: toShares(combined, colorBits),
    levels,
    combined,
  }
  return { at, before, fragment, stoppedBy, operation, after, colors }
}

export type Trace = ReturnType<typeof trace>

export function model(params: Params) {
  const traces = Array.from({ length: COLUMNS * ROWS }, (_, index) =>
    trace([index % COLUMNS, Math.floor(index / COLUMNS)], params),
  )
  const probed = traces[Math.min(params.pixel[1], ROWS - 1) * COLUMNS + params.pixel[0]]
  const { fragment, before, stoppedBy, after, colors } = probed
  return {
    ...{ traces, probed, fragment, before, stoppedBy },
    written: colors !== null,
    finalColor: after.color,
    finalDepth: after.depth,
    finalStencil: after.stencil,
    writtenCount: traces.filter((one) => one.colors).length,
  }
}

export type Result = ReturnType<typeof model>
