import type { ReactElement } from 'react'
import type { Part } from '#assets'
import { useFigure } from '#core'
import { fromHex, toLinear } from '#math'
import { DepthTest, Draw, Gl, Pass, type Program } from '#stage'
import type { definition } from './definition'
import fragment from './mesh.frag.glsl'
import vertex from './mesh.vert.glsl'
import { params as specs } from './params'

const program: Program = { name: 'mesh', vertex, fragment, constants: ['display', 'isHead', 'isLayout'] }

/** Shrunk, unchanged, and enlarged or skewed. */
export const SCALE_COLORS = ['#00796b', '#f6f4ee', '#5b21b6']
const scaleColors = SCALE_COLORS.flatMap(fromHex)
const flippedColor = toLinear(fromHex('#f0300c'))

/** Draws the mesh where it is, or with `isLayout` at its texture coordinates. */
export function MeshPass({ mesh, isLayout = false }: { mesh: Part; isLayout?: boolean }): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const uniforms = {
    ...{ isLayout, scaleColors, flippedColor },
    display: specs.display.options.indexOf(params.display),
    isHead: params.shape === 'face' || params.shape === 'head',
    tint: result.chartCount > 1 ? 0.4 : 0,
  }
  return (
    <Pass id="draw">
      <Gl.Clear color depth />
      <DepthTest />
      <Gl.Enable cap="POLYGON_OFFSET_FILL" />
      <Gl.PolygonOffset factor={2} units={4} />
      <Draw name="mesh" parts={[mesh]} program={program} uniforms={uniforms} />
    </Pass>
  )
}
