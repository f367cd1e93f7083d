import { useMemo, type ReactElement } from 'react'
import { BufferGeometry, Float32BufferAttribute, type WebGLRenderTarget } from 'three'
import { part, type Part } from '#assets'
import { boxAt } from '#math'
import { ClearAndTestDepth, Draw, Gl, Pass, StencilTest } from '#stage'
import type { Sample, Trace } from './model'
import { compare } from './operations'
import { COLUMNS, ROWS, type Params } from './params'
import fragment from './sample.frag.glsl'
import vertex from './sample.vert.glsl'

const program = { name: 'sample', vertex, fragment }

/** A square of one pixel for each trace that has such a sample. */
function squaresOf(traces: Trace[], sampleOf: (trace: Trace) => Sample | false | null): Part[] {
  const positions: number[] = []
  const colors: number[] = []
  for (const trace of traces) {
    const sample = sampleOf(trace)
    if (!sample) continue
    for (const corner of [0, 1, 2, 0, 2, 3]) {
      const [x, y] = boxAt(trace.at)[corner]
      positions.push((2 * x) / COLUMNS - 1, (2 * y) / ROWS - 1, 2 * sample.depth - 1)
      colors.push(...sample.color)
    }
  }
  const geometry = new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('color', new Float32BufferAttribute(colors, 4))
  return positions.length > 0 ? [part(geometry)] : []
}

/** WebGL refuses a constant colour and a constant alpha as factors together. */
const mixesConstants = ({ blendSrc, blendDst }: Params): boolean =>
  [/CONSTANT_COLOR/, /CONSTANT_ALPHA/].every((kind) => kind.test(`${blendSrc} ${blendDst}`))

/** Whether the colour buffer needs something that WebGL2 does not have. */
export const colorIsComputed = (params: Params): boolean =>
  params.logicOp !== 'none' || params.dither || params.colorBits < 8 || (params.blend && mixesConstants(params))

interface Props {
  params: Params
  traces: Trace[]
  isWritten: boolean
  target?: WebGLRenderTarget
}

/** Fills the buffers and, if `isWritten`, sends the fragments through the real tests. */
export function BufferPasses({ params, traces, isWritten, target }: Props): ReactElement {
  const { alphaFunc, alphaRef } = params
  const squares = useMemo(
    () => ({
      outside: squaresOf(traces, ({ before }) => before.stencil === 0 && before),
      inside: squaresOf(traces, ({ before }) => before.stencil > 0 && before),
      // There is no alpha test in WebGL2, so the fragments that would fail it are not sent.
      sent: squaresOf(
        traces,
        ({ fragment }) => fragment && compare(alphaFunc, fragment.color[3], alphaRef) && fragment,
      ),
      computed: squaresOf(traces, ({ after }) => after),
    }),
    [traces, alphaFunc, alphaRef],
  )
  const into = { target, targetIs: target && ('screen-sized' as const) }
  const [red, green, blue, alpha] = params.colorMask.map(Boolean)
  return (
    <>
      <Pass id="buffers" {...into}>
        <ClearAndTestDepth stencil />
        <Gl.DepthFunc func="ALWAYS" />
        <Draw name="outsideTheBand" parts={squares.outside} program={program} />
        <StencilTest func="ALWAYS" value={params.storedStencil} zpass="REPLACE" />
        <Draw name="insideTheBand" parts={squares.inside} program={program} />
      </Pass>
      {isWritten && (
        <Pass id="write" {...into}>
          <Gl.Enable cap="SCISSOR_TEST" param="scissorTest" />
          <Gl.Scissor box={params.scissor} />
          <Gl.Enable cap="STENCIL_TEST" param="stencilTest" />
          <Gl.StencilFunc func={params.stencilFunc} value={params.stencilRef} mask={params.stencilValueMask} />
          <Gl.StencilOp fail={params.stencilFail} zfail={params.depthFail} zpass={params.depthPass} />
          <Gl.Enable cap="DEPTH_TEST" param="depthTest" />
          <Gl.DepthFunc func={params.depthFunc} />
          <Gl.Enable cap="BLEND" param="blend" />
          {!mixesConstants(params) && <Gl.BlendFunc src={params.blendSrc} dst={params.blendDst} />}
          <Gl.BlendEquation mode={params.blendEquation} />
          <Gl.BlendColor color={params.blendColor} />
          <Gl.ColorMask write={[red, green, blue, alpha]} />
          <Gl.DepthMask write={params.depthMask} />
          <Gl.StencilMask mask={params.stencilWriteMask} />
          <Draw name="fragments" parts={squares.sent} program={program} />
        </Pass>
      )}
      {isWritten && colorIsComputed(params) && (
        <Pass id="logic" {...into}>
          <Draw name="computedColors" parts={squares.computed} program={program} />
        </Pass>
      )}
    </>
  )
}
