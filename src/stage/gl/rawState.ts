import type { WebGLRenderer } from 'three'
import { requireMembers } from './threeMembers'

type Context = WebGL2RenderingContext
type GlConstant = { [Name in keyof Context]: Context[Name] extends number ? Name : never }[keyof Context]

export const CAPABILITIES = [
  ...(['BLEND', 'CULL_FACE', 'DEPTH_TEST', 'POLYGON_OFFSET_FILL'] as const),
  ...(['SAMPLE_ALPHA_TO_COVERAGE', 'SCISSOR_TEST', 'STENCIL_TEST'] as const),
]

export type Capability = (typeof CAPABILITIES)[number]

/** Puts all that a pass can change back to GL's defaults, apart from the clear colour and the scissor box. */
export function setDefaultState(gl: Context): void {
  for (const capability of CAPABILITIES) gl.disable(gl[capability])
  gl.colorMask(true, true, true, true)
  gl.depthMask(true)
  gl.depthFunc(gl.LESS)
  gl.depthRange(0, 1)
  gl.clearDepth(1)
  gl.polygonOffset(0, 0)
  gl.cullFace(gl.BACK)
  gl.frontFace(gl.CCW)
  gl.stencilMask(0xff)
  gl.stencilFunc(gl.ALWAYS, 0, 0xff)
  gl.stencilOp(gl.KEEP, gl.KEEP, gl.KEEP)
  gl.clearStencil(0)
  gl.blendFunc(gl.ONE, gl.ZERO)
  gl.blendEquation(gl.FUNC_ADD)
  gl.blendColor(0, 0, 0, 0)
}

/** Each call that sets state, with its arguments: the parameters that read them back, after a face if it takes one. */
const SETTERS: [keyof Context, ...GlConstant[]][] = [
  ['colorMask', 'COLOR_WRITEMASK'],
  ['clearColor', 'COLOR_CLEAR_VALUE'],
  ['scissor', 'SCISSOR_BOX'],
  ['depthMask', 'DEPTH_WRITEMASK'],
  ['depthFunc', 'DEPTH_FUNC'],
  ['depthRange', 'DEPTH_RANGE'],
  ['clearDepth', 'DEPTH_CLEAR_VALUE'],
  ['polygonOffset', 'POLYGON_OFFSET_FACTOR', 'POLYGON_OFFSET_UNITS'],
  ['cullFace', 'CULL_FACE_MODE'],
  ['frontFace', 'FRONT_FACE'],
  ['stencilMaskSeparate', 'FRONT', 'STENCIL_WRITEMASK'],
  ['stencilMaskSeparate', 'BACK', 'STENCIL_BACK_WRITEMASK'],
  ['stencilFuncSeparate', 'FRONT', 'STENCIL_FUNC', 'STENCIL_REF', 'STENCIL_VALUE_MASK'],
  ['stencilFuncSeparate', 'BACK', 'STENCIL_BACK_FUNC', 'STENCIL_BACK_REF', 'STENCIL_BACK_VALUE_MASK'],
  ['stencilOpSeparate', 'FRONT', 'STENCIL_FAIL', 'STENCIL_PASS_DEPTH_FAIL', 'STENCIL_PASS_DEPTH_PASS'],
  ['stencilOpSeparate', 'BACK', 'STENCIL_BACK_FAIL', 'STENCIL_BACK_PASS_DEPTH_FAIL', 'STENCIL_BACK_PASS_DEPTH_PASS'],
  ['clearStencil', 'STENCIL_CLEAR_VALUE'],
  ['blendFuncSeparate', 'BLEND_SRC_RGB', 'BLEND_DST_RGB', 'BLEND_SRC_ALPHA', 'BLEND_DST_ALPHA'],
  ['blendEquationSeparate', 'BLEND_EQUATION_RGB', 'BLEND_EQUATION_ALPHA'],
  ['blendColor', 'BLEND_COLOR'],
]

/** Reads all that a pass can change, and returns a function that puts it back. */
export function saveState(gl: Context): () => void {
  const read = (name: GlConstant): unknown[] => {
    if (name === 'FRONT' || name === 'BACK') return [gl[name]]
    const value: unknown = gl.getParameter(gl[name])
    return typeof value === 'object' && value !== null ? [...(value as Iterable<unknown>)] : [value]
  }
  const enabled = CAPABILITIES.filter((capability) => gl.isEnabled(gl[capability]))
  const calls = SETTERS.map(([setter, ...names]) => ({ setter, args: names.flatMap(read) }))
  return () => {
    for (const capability of CAPABILITIES) gl[enabled.includes(capability) ? 'enable' : 'disable'](gl[capability])
    for (const { setter, args } of calls) Reflect.apply(gl[setter] as () => void, gl, args)
  }
}

/** Runs `work` while three sets no state, so that only a pass's calls do, and three's record of it stays as it was. */
export function withThreeMuted(renderer: WebGLRenderer, work: () => void): void {
  const { state, autoClear, sortObjects } = renderer
  const muted: [object, string, string[]][] = [
    [state, 'state', ['setMaterial', 'setPolygonOffset']],
    [state?.buffers?.depth, 'state.buffers.depth', ['setTest', 'setMask']],
    [state?.buffers?.color, 'state.buffers.color', ['setMask', 'setClear']],
  ]
  for (const members of muted) requireMembers(...members)
  const setters = muted.flatMap(([holder, , names]) => names.map((name) => [holder, name] as const))
  const originals = setters.map(([holder, name]): unknown => Reflect.get(holder, name))
  for (const [holder, name] of setters) Reflect.set(holder, name, () => {})
  Object.assign(renderer, { autoClear: false, sortObjects: false })
  try {
    work()
  } finally {
    setters.forEach(([holder, name], index) => Reflect.set(holder, name, originals[index]))
    Object.assign(renderer, { autoClear, sortObjects })
  }
}
