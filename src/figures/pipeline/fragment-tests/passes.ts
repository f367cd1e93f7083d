import { BufferGeometry, Float32BufferAttribute, type WebGLRenderTarget } from 'three'
import { part } from '#assets'
import { boxAt, type Vec2 } from '#math'
import { CLEAR_ALL, draw, gl, linked, type DrawData, type PassData } from '#stage'
import type { Sample, Trace } from './model'
import { compare } from './operations'
import { COLUMNS, ROWS, type Params } from './params'
import fragment from './sample.frag.glsl'
import vertex from './sample.vert.glsl'

const program = { name: 'sample', vertex, fragment }

/** One square of one pixel for each sample. */
function drawSamples(name: string, samples: [Vec2, Sample][]): DrawData {
  const corners = samples.flatMap(([at, sample]) =>
    [0, 1, 2, 0, 2, 3].map((corner) => ({ ...sample, at: boxAt(at)[corner] })),
  )
  const positions = corners.flatMap(({ at, depth }) => [
    (2 * at[0]) / COLUMNS - 1,
    (2 * at[1]) / ROWS - 1,
    2 * depth - 1,
  ])
  const geometry = new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3)).setAttribute(
    'color',
    new Float32BufferAttribute(
      corners.flatMap(({ color }) => color),
      4,
    ),
  )
  return draw(name, samples.length ? [part(geometry)] : [], program)
}

/** WebGL refuses a constant colour and a constant alpha as factors together. */
const mixesConstants = ({ blendSrc, blendDst }: Params): boolean =>
  [/CONSTANT_COLOR/, /CONSTANT_ALPHA/].every((kind) => kind.test(`${blendSrc} ${blendDst}`))

/** Whether the colour buffer needs something that WebGL2 does not have. */
export const colorIsComputed = (params: Params): boolean =>
  params.logicOp !== 'none' || params.dither || params.colorBits < 8 || (params.blend && mixesConstants(params))

/** Fills the buffers and, if `draws`, sends the fragments through the real tests. */
export function bufferPasses(params: Params, traces: Trace[], draws: boolean, target?: WebGLRenderTarget): PassData[] {
  const common = { target, targetIs: target && ('screen-sized' as const) }
  const stored = (isMarked: boolean): [Vec2, Sample][] =>
    traces.filter(({ before }) => before.stencil > 0 === isMarked).map(({ at, before }) => [at, before])
  const fill: PassData = {
    ...common,
    id: 'buffers',
    commands: [
      ...[CLEAR_ALL, gl.enable('DEPTH_TEST'), gl.depthFunc('ALWAYS'), drawSamples('outsideTheBand', stored(false))],
      ...[
        gl.enable('STENCIL_TEST'),
        gl.stencilFunc('ALWAYS', params.storedStencil, 0xff),
        gl.stencilOp('KEEP', 'KEEP', 'REPLACE'),
      ],
      drawSamples('insideTheBand', stored(true)),
    ],
  }
  if (!draws) return [fill]

  // There is no alpha test in WebGL2, so the fragments that would fail it are not sent.
  const sent = traces.filter(
    ({ fragment }) => fragment && compare(params.alphaFunc, fragment.color[3], params.alphaRef),
  )
  const write: PassData = {
    ...common,
    id: 'write',
    commands: [
      linked(params, 'scissorTest', gl.enable('SCISSOR_TEST')),
      gl.scissor(...params.scissor),
      linked(params, 'stencilTest', gl.enable('STENCIL_TEST')),
      gl.stencilFunc(params.stencilFunc, params.stencilRef, params.stencilValueMask),
      gl.stencilOp(params.stencilFail, params.depthFail, params.depthPass),
      linked(params, 'depthTest', gl.enable('DEPTH_TEST')),
      gl.depthFunc(params.depthFunc),
      linked(params, 'blend', gl.enable('BLEND')),
      ...(mixesConstants(params) ? [] : [gl.blendFunc(params.blendSrc, params.blendDst)]),
      gl.blendEquation(params.blendEquation),
      gl.blendColor(...params.blendColor),
      gl.colorMask(...params.colorMask.map(Boolean)),
      gl.depthMask(params.depthMask),
      gl.stencilMask(params.stencilWriteMask),
      drawSamples(
        'fragments',
        sent.map(({ at, fragment }) => [at, fragment!]),
      ),
    ],
  }
  const computed: PassData = {
    ...common,
    id: 'logic',
    commands: [
      drawSamples(
        'computedColors',
        traces.map(({ at, after }) => [at, after]),
      ),
    ],
  }
  return colorIsComputed(params) ? [fill, write, computed] : [fill, write]
}
