import type { Camera, WebGLRenderTarget } from 'three'
import type { Part } from '../../assets/types'
import type { Vec2, Vec3, Vec4 } from '../../math/tuples'

/** GLSL ES 3.00 without the #version line. Declare one per module: it is compiled once for the page. */
export interface Program {
  name: string
  vertex: string
  fragment: string
  /** `bool` and `int` uniforms that seldom change. It is compiled for each of their values, with what is unused left out. */
  constants?: string[]
}

export type Uniforms = Record<string, unknown>

interface Switchable {
  /** Ties the line to a boolean param: ticking it in the listing sets the param. */
  link?: { param: string; on: boolean }
}

/** A real WebGL call. A string argument is the name of a constant, or several joined by ` | `. */
export interface GlCall extends Switchable {
  kind: 'call'
  name: string
  args: (string | number | boolean)[]
}

/** A uniform that matters enough to be listed. It holds for the rest of its pass. */
export interface UniformCall extends Switchable {
  kind: 'uniform'
  name: string
  value: unknown
  /** The value as the listing writes it. */
  shown: string
  /** The value while the line is switched off. */
  otherwise: unknown
}

export interface DrawData {
  kind: 'draw'
  name: string
  parts: Part[]
  program: Program
  uniforms: Uniforms
  /** By default, the viewport's. */
  camera?: Camera
  cost?: number
}

export type Command = GlCall | UniformCall | DrawData

/** Commands that run in order, starting from GL's default state. The listing prints this same data. */
export interface PassData {
  /** The id of the step that shows this pass, which also gives its title. */
  id: string
  /** By default, the screen. The listing calls it by its texture's name. */
  target?: WebGLRenderTarget
  /** Which face of a cube target, in GL's order: +X, −X, +Y, −Y, +Z, −Z. */
  face?: number
  /** Names the part of a `reused` target that this pass fills. Each viewport that reads that part needs the pass. */
  tile?: string
  /** `reused`: skipped while the target still holds what these commands draw. `screen-sized`: resized to the viewport. */
  targetIs?: 'reused' | 'screen-sized'
  /** The texel of the target that the pixel history reads, and `onRead`. */
  probe?: Vec2
  /** Gets the colour at `probe`, in bytes from 0 to 255, whenever it may have changed. */
  onRead?(color: Vec4): void
  /** Draws an illustration rather than a part of the algorithm, so it is not listed. */
  aid?: boolean
  commands: Command[]
}

export interface PixelRecord {
  pass: PassData
  pixel: Vec2
  /** From 0 to 255. */
  color: Vec4
  depth?: number
  stencil?: number
}

/** What the main viewport offers to the listing, the shader view and the pixel history. */
export interface Inspection {
  passes: PassData[]
  /** In device pixels. */
  size: Vec2
  /** The clear colour that each pass starts with. */
  background: Vec3
  /** Undefined while the probe is outside the picture. */
  readHistory(): Promise<{ pixel: Vec2; records: PixelRecord[] } | undefined>
}

// prettier-ignore
const STATE_CALLS = [
  'enable', 'disable', 'clear', 'clearColor', 'clearDepth', 'clearStencil', 'colorMask', 'scissor',
  'depthFunc', 'depthMask', 'depthRange', 'polygonOffset', 'cullFace', 'frontFace',
  'stencilFunc', 'stencilOp', 'stencilOpSeparate', 'stencilMask',
  'blendFunc', 'blendFuncSeparate', 'blendEquation', 'blendColor',
] as const

/** Builds calls as data: `gl.stencilFunc('EQUAL', 1, 0xff)`. */
export const gl = Object.fromEntries(
  STATE_CALLS.map((name) => [name, (...args: GlCall['args']): GlCall => ({ kind: 'call', name, args })]),
) as Record<(typeof STATE_CALLS)[number], (...args: GlCall['args']) => GlCall>

export function draw(
  name: string,
  parts: Part[],
  program: Program,
  uniforms: Uniforms = {},
  camera?: Camera,
): DrawData {
  return { kind: 'draw', name, parts, program, uniforms, camera }
}

/** Stored in share links, so it names the call rather than its position: `mask/enable:STENCIL_TEST`. */
export function lineId(pass: PassData, command: GlCall | UniformCall): string {
  const nameOf = (other: Command): string =>
    other.kind === 'call' && /able$/.test(other.name) ? `${other.name}:${other.args[0]}` : other.name
  const twins = pass.commands.filter((other) => other.kind !== 'draw' && nameOf(other) === nameOf(command))
  const repeat = twins.indexOf(command)
  return `${pass.id}/${nameOf(command)}${repeat > 0 ? `#${repeat + 1}` : ''}`
}

export function isOn(pass: PassData, command: GlCall | UniformCall, off: string[]): boolean {
  if (command.link) return command.link.on
  return off.length === 0 || !off.includes(lineId(pass, command))
}

/** The passes that have run by the end of the step with this id. */
export function passesUpTo(passes: PassData[], stepId: string): PassData[] {
  return passes.slice(0, passes.findLastIndex((pass) => pass.id === stepId) + 1)
}
