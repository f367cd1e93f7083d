import { Fragment, type ReactElement } from 'react'
import { BufferAttribute, BufferGeometry } from 'three'
import { boundsOf, part, type Part } from '#assets'
import { useFigure } from '#core'
import {
  AlphaBlend,
  ClearAndTestDepth,
  DepthTest,
  Draw,
  flatProgram,
  Gl,
  Pass,
  sceneProgram,
  StencilTest,
  TintStencil,
  Uniform,
  usePalette,
  type Program,
} from '#stage'
import type { definition } from './definition'
import type { Params } from './params'
import shortened from './shortened.vert.glsl'
import veil from './veil.frag.glsl'
import volumeVertex from './volume.vert.glsl'

const volumeProgram: Program = { name: 'volume', vertex: volumeVertex, fragment: flatProgram.fragment }
const veilProgram: Program = { name: 'veil', vertex: shortened, fragment: veil }

/** For each counting pass: its step, the faces that it culls, and what a failed and a passed depth test do. */
const COUNTS = {
  'depth-pass': [
    { id: 'enter', culled: 'BACK', zfail: 'KEEP', zpass: 'INCR_WRAP' },
    { id: 'leave', culled: 'FRONT', zfail: 'KEEP', zpass: 'DECR_WRAP' },
  ],
  'depth-fail': [
    { id: 'back', culled: 'FRONT', zfail: 'INCR_WRAP', zpass: 'KEEP' },
    { id: 'front', culled: 'BACK', zfail: 'DECR_WRAP', zpass: 'KEEP' },
  ],
} as const

const uploaded = new WeakMap<Float32Array, Part[]>()

function asParts(triangles: Float32Array): Part[] {
  if (triangles.length > 0 && !uploaded.has(triangles))
    uploaded.set(triangles, [part(new BufferGeometry().setAttribute('position', new BufferAttribute(triangles, 4)))])
  return uploaded.get(triangles) ?? []
}

/** A `prefix` gives the passes ids of their own, so that a line switched off in the listing leaves them whole. */
export function VolumePasses({ method, prefix = '' }: { method: Params['method']; prefix?: string }): ReactElement {
  const { params, result, step } = useFigure<typeof definition>()
  const { parts, volumes } = result
  const light = [...params.lightPosition, 1]
  const drawScene = <Draw name="scene" parts={parts} program={sceneProgram} uniforms={{ light }} />
  const unseen = { program: volumeProgram, uniforms: { flatColor: [0, 0, 0, 1] } }
  return (
    <>
      <Pass id={`${prefix}ambient`}>
        <ClearAndTestDepth stencil />
        <Uniform name="visibility" value={0} otherwise={1} />
        {drawScene}
      </Pass>
      {COUNTS[method].map(({ id, culled, zfail, zpass }) => (
        <Fragment key={id}>
          <Pass id={prefix + id}>
            <DepthTest />
            <Gl.DepthMask write={false} />
            <Gl.ColorMask write={false} />
            <Gl.Enable cap="STENCIL_TEST" />
            <Gl.Enable cap="CULL_FACE" />
            <Gl.CullFace mode={culled} />
            <Gl.StencilOp fail="KEEP" zfail={zfail} zpass={zpass} />
            <Draw name="sides" parts={asParts(volumes.sides)} {...unseen} />
            {/* Depth-pass needs no caps: the near one is hidden by its caster, and the far one by everything. */}
            {method === 'depth-fail' && <Draw name="caps" parts={asParts(volumes.caps)} {...unseen} />}
          </Pass>
          {step === prefix + id && <TintStencil id={step} />}
        </Fragment>
      ))}
      <Pass id={`${prefix}lit`}>
        <DepthTest />
        <Gl.DepthFunc func="LEQUAL" />
        <StencilTest func="EQUAL" value={0} />
        <Uniform name="visibility" value={1} otherwise={0} />
        {drawScene}
      </Pass>
    </>
  )
}

export function VeilPass(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const lowest = params.floor ? boundsOf(result.parts).min.y : -1e3
  const uniforms = { light: [...params.lightPosition, 1], tint: usePalette().reflected, lowest }
  return (
    <Pass id="outside-veils">
      <DepthTest />
      <Gl.DepthMask write={false} />
      <AlphaBlend />
      <Draw name="volumes" parts={asParts(result.volumes.sides)} program={veilProgram} uniforms={uniforms} />
    </Pass>
  )
}
