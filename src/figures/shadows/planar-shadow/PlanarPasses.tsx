import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fromHex, fromRows } from '#math'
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
} from '#stage'
import type { definition } from './definition'
import flatten from './flatten.vert.glsl'

const flattenProgram = { name: 'flatten', vertex: flatten, fragment: flatProgram.fragment }
const SHADOW_COLOR = fromHex('#585d6b')

export function PlanarPasses(): ReactElement {
  const { params, result, step } = useFigure<typeof definition>()
  const { occluders, receiver, slab, light, outcome } = result
  const lit = { program: sceneProgram, uniforms: { light, visibility: 1 } }
  const flattened = { shadowMatrix: fromRows(result.shadowMatrix), flatColor: [...SHADOW_COLOR, params.opacity] }
  const drawReceiver = <Draw name="receiver" parts={[receiver]} {...lit} />
  const drawFlattened = (
    <>
      <Uniform name="keepW" value={true} otherwise={false} param="keepW" />
      <Draw
        name="object"
        parts={outcome === 'light-in-plane' ? [] : occluders}
        program={flattenProgram}
        uniforms={flattened}
      />
    </>
  )
  const isPainted = params.method === 'paint'
  return (
    <>
      <Pass id={isPainted ? 'receiver' : 'mark'}>
        <ClearAndTestDepth stencil />
        <Draw name="slab" parts={[slab]} {...lit} />
        {!isPainted && <StencilTest func="ALWAYS" value={1} zpass="REPLACE" />}
        {drawReceiver}
      </Pass>
      {isPainted ? (
        <Pass id="shadow">
          <DepthTest />
          <Gl.DepthMask write={false} />
          <Gl.Enable cap="POLYGON_OFFSET_FILL" param="polygonOffset" />
          <Gl.PolygonOffset factor={-1} units={-4} />
          <AlphaBlend />
          {drawFlattened}
        </Pass>
      ) : (
        <>
          {step === 'mark' && <TintStencil id={step} />}
          <Pass id="unmark">
            <Gl.ColorMask write={false} />
            <StencilTest func="EQUAL" value={1} zpass="ZERO" />
            {drawFlattened}
          </Pass>
          {step === 'unmark' && <TintStencil id={step} />}
          <Pass id="darken">
            <DepthTest />
            <Gl.DepthFunc func="LEQUAL" />
            <StencilTest func="EQUAL" value={0} />
            <Uniform name="visibility" value={0} otherwise={1} />
            {drawReceiver}
          </Pass>
        </>
      )}
      <Pass id="occluder">
        <DepthTest />
        <Draw name="object" parts={occluders} {...lit} />
      </Pass>
    </>
  )
}
