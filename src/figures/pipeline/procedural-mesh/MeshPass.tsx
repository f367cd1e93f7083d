import { useMemo, type ReactElement } from 'react'
import { BufferGeometry, Float32BufferAttribute } from 'three'
import { COLORS, part } from '#assets'
import type { Vec2, Vec3 } from '#math'
import { ClearAndTestDepth, Draw, Gl, Pass, surfaceProgram } from '#stage'
import facets from './facets.frag.glsl'

const program = surfaceProgram('facets', facets)
const NO_FACES: number[] = []

interface Props {
  points: Vec3[]
  indices?: number[]
  isSmooth?: boolean
  heightRange?: Vec2
}

/** With a range of heights it is terrain. A sphere's normals point along its positions. */
export function MeshPass({ points, indices = NO_FACES, isSmooth = false, heightRange }: Props): ReactElement {
  const geometry = useMemo(() => {
    const position = new Float32BufferAttribute(points.flat(), 3)
    return new BufferGeometry().setAttribute('position', position).setAttribute('normal', position).setIndex(indices)
  }, [points, indices])
  const uniforms = { isSmooth, isTerrain: heightRange !== undefined, heightRange: heightRange ?? [0, 1] }
  return (
    <Pass id="mesh">
      <ClearAndTestDepth />
      {/* Pushed back a little, so that the lines of its edges show. */}
      <Gl.Enable cap="POLYGON_OFFSET_FILL" />
      <Gl.PolygonOffset factor={2} units={2} />
      <Draw name="mesh" parts={[part(geometry, COLORS.clay)]} program={program} uniforms={uniforms} />
    </Pass>
  )
}

/** Each edge once, as a pair of points. */
export function edgesOf(points: Vec3[], indices: number[]): Vec3[] {
  const ends = indices.map((from, at) => [from, indices[at % 3 === 2 ? at - 2 : at + 1]].sort((a, b) => a - b))
  return [...new Map(ends.map((pair) => [pair.join(), pair])).values()].flat().map((index) => points[index])
}
