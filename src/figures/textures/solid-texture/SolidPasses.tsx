import { useMemo, type ReactElement } from 'react'
import { DataTexture, LinearFilter, Matrix4, PlaneGeometry, Vector3, type Texture } from 'three'
import { part, type Part } from '#assets'
import { useFigure } from '#core'
import { acrossNormal, fromHex } from '#math'
import { ClearAndTestDepth, DepthTest, Draw, Gl, Pass, StencilTest, surfaceProgram, TintStencil, Uniform } from '#stage'
import cutAway from './cutAway.frag.glsl'
import type { definition } from './definition'
import { params as specs, type Params } from './params'
import { RAMPS } from './ramps'
import solid from './solid.frag.glsl'

const solidProgram = surfaceProgram('solid', solid, ['pattern'])
const cutProgram = surfaceProgram('cutAway', cutAway)
const KEEP_ALL = [0, 0, 0, -1]
/** Large enough to cross any fitted model. */
const square = new PlaneGeometry(3.6, 3.6)

function rampTexture(pattern: Params['pattern']): Texture {
  const bytes = RAMPS[pattern].flatMap((color) => [...fromHex(color), 1].map((channel) => Math.round(255 * channel)))
  return Object.assign(new DataTexture(new Uint8Array(bytes), bytes.length / 4, 1), {
    minFilter: LinearFilter,
    magFilter: LinearFilter,
    needsUpdate: true,
  })
}

export function SolidPasses({ object }: { object: Part }): ReactElement {
  const { params, result, step } = useFigure<typeof definition>()
  const { plane } = result
  const ramp = useMemo(() => rampTexture(params.pattern), [params.pattern])
  const { right, up } = acrossNormal(plane.normal)
  const cap = part(
    square,
    undefined,
    new Matrix4().makeBasis(right, up, plane.normal).setPosition(plane.coplanarPoint(new Vector3())),
  )
  const look = {
    ...params,
    ramp,
    pattern: specs.pattern.options.indexOf(params.pattern),
    cutPlane: KEEP_ALL,
    hasVertexColors: false,
  }
  const cut = <Uniform name="cutPlane" value={[...plane.normal, plane.constant]} shown="plane" otherwise={KEEP_ALL} />
  return (
    <>
      <Pass id="surface">
        <ClearAndTestDepth stencil />
        {cut}
        <Draw name="object" parts={[object]} program={solidProgram} uniforms={look} />
      </Pass>
      <Pass id="count">
        <Gl.ColorMask write={false} />
        <Gl.Enable cap="STENCIL_TEST" />
        <Gl.StencilOpSeparate face="BACK" fail="KEEP" zfail="KEEP" zpass="INCR_WRAP" />
        <Gl.StencilOpSeparate face="FRONT" fail="KEEP" zfail="KEEP" zpass="DECR_WRAP" />
        {cut}
        <Draw name="object" parts={[object]} program={cutProgram} />
      </Pass>
      {step === 'count' && <TintStencil id={step} />}
      <Pass id="cap">
        <DepthTest />
        <StencilTest func="NOTEQUAL" value={0} />
        <Draw name="plane" parts={[cap]} program={solidProgram} uniforms={look} />
      </Pass>
    </>
  )
}
