import { BufferGeometry, Float32BufferAttribute } from 'three'
import { COLORS, part } from '#assets'
import type { Vec2, Vec3 } from '#math'
import { CLEAR_COLOR_AND_DEPTH, draw, gl, surfaceProgram, type PassData } from '#stage'
import facets from './facets.frag.glsl'

const program = surfaceProgram('facets', facets)

/** With a range of heights it is terrain. A sphere's normals point along its positions. */
export function meshPasses(points: Vec3[], indices: number[], isSmooth: boolean, heightRange?: Vec2): PassData[] {
  const position = new Float32BufferAttribute(points.flat(), 3)
  const geometry = new BufferGeometry()
    .setAttribute('position', position)
    .setAttribute('normal', position)
    .setIndex(indices)
  const uniforms = { isSmooth, isTerrain: heightRange !== undefined, heightRange: heightRange ?? [0, 1] }
  // Pushed back a little, so that the lines of its edges show.
  const offset = [gl.enable('POLYGON_OFFSET_FILL'), gl.polygonOffset(2, 2)]
  return [
    {
      id: 'mesh',
      commands: [
        CLEAR_COLOR_AND_DEPTH,
        gl.enable('DEPTH_TEST'),
        ...offset,
        draw('mesh', [part(geometry, COLORS.clay)], program, uniforms),
      ],
    },
  ]
}

/** Each edge once, as a pair of points. */
export function edgesOf(points: Vec3[], indices: number[]): Vec3[] {
  const ends = indices.map((from, at) => [from, indices[at % 3 === 2 ? at - 2 : at + 1]].sort((a, b) => a - b))
  return [...new Map(ends.map((pair) => [pair.join(), pair])).values()].flat().map((index) => points[index])
}
