import type { ReactElement } from 'react'
import type { Capability } from '../gl/rawState'
import type { GlCall } from '../passes/passes'
import { Node, type Switched } from './nodes'

export type Comparison = 'NEVER' | 'LESS' | 'EQUAL' | 'LEQUAL' | 'GREATER' | 'NOTEQUAL' | 'GEQUAL' | 'ALWAYS'
export type StencilAction = 'KEEP' | 'ZERO' | 'REPLACE' | 'INCR' | 'INCR_WRAP' | 'DECR' | 'DECR_WRAP' | 'INVERT'
export type Face = 'FRONT' | 'BACK' | 'FRONT_AND_BACK'
export type BlendFactor =
  'ZERO' | 'ONE' | 'SRC_ALPHA_SATURATE' | `${'' | 'ONE_MINUS_'}${'SRC' | 'DST' | 'CONSTANT'}_${'COLOR' | 'ALPHA'}`

type Four<T> = readonly [T, T, T, T]

interface StencilActions {
  /** Where the stencil test fails. */
  fail: StencilAction
  /** Where the stencil test passes and the depth test fails. */
  zfail: StencilAction
  /** Where both pass. */
  zpass: StencilAction
}

interface Factors {
  src: BlendFactor
  dst: BlendFactor
}

function call<Props>(name: string, argsOf: (props: Props) => GlCall['args']) {
  return function Call(props: Props & Switched): ReactElement {
    return <Node role={{ kind: 'line', command: { kind: 'call', name, args: argsOf(props) }, param: props.param }} />
  }
}

function clearMask({ color, depth, stencil }: { color?: boolean; depth?: boolean; stencil?: boolean }): string | 0 {
  const bits = [color && 'COLOR_BUFFER_BIT', depth && 'DEPTH_BUFFER_BIT', stencil && 'STENCIL_BUFFER_BIT']
  return bits.filter(Boolean).join(' | ') || 0
}

/** An element per WebGL call, for a `<Pass>`. Constants go by their names, without `gl.`. */
export const Gl = {
  Enable: call<{ cap: Capability }>('enable', ({ cap }) => [cap]),
  Disable: call<{ cap: Capability }>('disable', ({ cap }) => [cap]),
  Clear: call<Parameters<typeof clearMask>[0]>('clear', (buffers) => [clearMask(buffers)]),
  ClearColor: call<{ color: Four<number> }>('clearColor', ({ color }) => [...color]),
  ClearDepth: call<{ depth: number }>('clearDepth', ({ depth }) => [depth]),
  ClearStencil: call<{ value: number }>('clearStencil', ({ value }) => [value]),
  /** `write` is one boolean for all four channels, or one for each. */
  ColorMask: call<{ write: boolean | Four<boolean> }>('colorMask', ({ write }) =>
    typeof write === 'boolean' ? [write, write, write, write] : [...write],
  ),
  /** `box` is x, y, width and height. */
  Scissor: call<{ box: Four<number> }>('scissor', ({ box }) => [...box]),
  DepthFunc: call<{ func: Comparison }>('depthFunc', ({ func }) => [func]),
  DepthMask: call<{ write: boolean }>('depthMask', ({ write }) => [write]),
  DepthRange: call<{ near: number; far: number }>('depthRange', ({ near, far }) => [near, far]),
  PolygonOffset: call<{ factor: number; units: number }>('polygonOffset', ({ factor, units }) => [factor, units]),
  CullFace: call<{ mode: Face }>('cullFace', ({ mode }) => [mode]),
  FrontFace: call<{ mode: 'CW' | 'CCW' }>('frontFace', ({ mode }) => [mode]),
  StencilFunc: call<{ func: Comparison; value: number; mask?: number }>(
    'stencilFunc',
    ({ func, value, mask = 0xff }) => [func, value, mask],
  ),
  StencilOp: call<StencilActions>('stencilOp', ({ fail, zfail, zpass }) => [fail, zfail, zpass]),
  StencilOpSeparate: call<StencilActions & { face: Face }>('stencilOpSeparate', ({ face, fail, zfail, zpass }) => [
    face,
    fail,
    zfail,
    zpass,
  ]),
  StencilMask: call<{ mask: number }>('stencilMask', ({ mask }) => [mask]),
  BlendFunc: call<Factors>('blendFunc', ({ src, dst }) => [src, dst]),
  BlendFuncSeparate: call<Factors & { srcAlpha: BlendFactor; dstAlpha: BlendFactor }>(
    'blendFuncSeparate',
    ({ src, dst, srcAlpha, dstAlpha }) => [src, dst, srcAlpha, dstAlpha],
  ),
  BlendEquation: call<{ mode: 'FUNC_ADD' | 'FUNC_SUBTRACT' | 'FUNC_REVERSE_SUBTRACT' | 'MIN' | 'MAX' }>(
    'blendEquation',
    ({ mode }) => [mode],
  ),
  BlendColor: call<{ color: Four<number> }>('blendColor', ({ color }) => [...color]),
}

export interface UniformProps extends Switched {
  name: string
  value: unknown
  /** The value as the listing writes it: by default, as JavaScript does. */
  shown?: string
  /** The value while the line is switched off: by default it stays. */
  otherwise?: unknown
}

/** A uniform that matters enough to be listed. It holds for the rest of its pass. */
export function Uniform({ name, value, shown = String(value), otherwise = value, param }: UniformProps): ReactElement {
  return <Node role={{ kind: 'line', command: { kind: 'uniform', name, value, shown, otherwise }, param }} />
}
