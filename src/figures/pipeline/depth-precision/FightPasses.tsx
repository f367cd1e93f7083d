import type { ReactElement } from 'react'
import { Matrix4, PlaneGeometry, Vector3 } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import { acrossNormal } from '#math'
import { ClearAndTestDepth, Draw, Gl, Pass, surfaceProgram, Uniform } from '#stage'
import type { definition } from './definition'
import panel from './panel.frag.glsl'

const program = surfaceProgram('panel', panel)
/** As in any real scene, the two are cut into different triangles, and so round differently. */
const wall = new PlaneGeometry(1, 1, 1, 1)
const poster = new PlaneGeometry(1, 1, 7, 5)

export function FightPasses(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { distance, lean, largest } = result
  const offset = [params.offsetFactor, params.offsetUnits]
  const normal = new Vector3(...lean, 1).normalize()
  const { right, up } = acrossNormal(normal)
  const placed = (behind: number, width: number, height: number): Matrix4 =>
    new Matrix4()
      .makeBasis(right, up, normal)
      .scale(new Vector3(width, height, 1).multiplyScalar(distance))
      .setPosition(0, 0, -distance - behind)
  return (
    <Pass id="draw">
      <ClearAndTestDepth />
      <Gl.DepthFunc func="LESS" />
      <Draw
        name="wall"
        parts={[part(wall, undefined, placed(params.gap, 0.7, 0.39))]}
        program={program}
        uniforms={{ largest, isPoster: false, polygonOffset: [0, 0] }}
      />
      <Uniform name="polygonOffset" value={offset} shown={`vec2(${offset.join(', ')})`} otherwise={[0, 0]} />
      <Draw
        name="poster"
        parts={[part(poster, undefined, placed(0, 0.52, 0.29))]}
        program={program}
        uniforms={{ largest, isPoster: true }}
      />
    </Pass>
  )
}
