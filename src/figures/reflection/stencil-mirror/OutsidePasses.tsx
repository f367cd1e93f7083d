import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { AlphaBlend, DepthTest, Draw, flatProgram, Gl, Meshes, Pass, Passes } from '#stage'
import type { definition } from './definition'
import { mirrorParts } from './mirrorParts'
import { GLASS, RealScene, ReflectedScene } from './StencilMirrorPasses'

/** Real and virtual objects side by side, the virtual ones faint. */
export function OutsidePasses(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { glass, frame } = mirrorParts(result.toWorld, params.mirrorSize)
  const virtual = (
    <>
      <Gl.Enable cap="POLYGON_OFFSET_FILL" />
      <Gl.PolygonOffset factor={1} units={8} />
      <ReflectedScene settings={params} opacity={0.45} />
    </>
  )
  return (
    <Passes scene={<Meshes parts={result.parts} />}>
      <Pass id="real">
        <Gl.Clear color depth stencil />
        <RealScene lightPosition={params.lightPosition} frame={frame} />
      </Pass>
      <Pass id="virtual-depth">
        <Gl.ColorMask write={false} />
        {virtual}
      </Pass>
      <Pass id="virtual">
        <AlphaBlend />
        <Gl.DepthFunc func="LEQUAL" />
        {virtual}
      </Pass>
      <Pass id="glass">
        <DepthTest cull />
        <Draw name="mirror" parts={glass} program={flatProgram} uniforms={{ flatColor: [...GLASS, 1] }} />
      </Pass>
    </Passes>
  )
}
