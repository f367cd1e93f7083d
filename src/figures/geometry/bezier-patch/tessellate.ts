import { BufferAttribute, BufferGeometry } from 'three'
import { clamp, sweep, type Vec2 } from '#math'
import { surfaceAt, type Net } from './patch'

/** Where a whole edge shrinks to a point, as at the top of the teapot's lid, the normal is taken this far from it. */
const INSET = 1e-3

/** Two triangles for each square of a grid in (u, v). With `isFlat`, each triangle has its own normal. */
export function tessellate(net: Net, tessellation: number, isFlat = false): BufferGeometry {
  const grid = sweep([0, 1], tessellation, (v) => sweep([0, 1], tessellation, (u): Vec2 => [u, v])).flat()
  const normals = grid.flatMap(
    (uv) => surfaceAt(net, uv.map((one) => clamp(one, INSET, 1 - INSET)) as Vec2).normal ?? [0, 1, 0],
  )
  const side = tessellation + 1
  const corners = grid.flatMap((_, at) =>
    at % side < tessellation && at < side * tessellation
      ? [at, at + 1, at + side + 1, at, at + side + 1, at + side]
      : [],
  )
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(new Float32Array(grid.flatMap((uv) => surfaceAt(net, uv).point)), 3))
    .setAttribute('normal', new BufferAttribute(new Float32Array(normals), 3))
    .setAttribute('uv', new BufferAttribute(new Float32Array(grid.flat()), 2))
    .setIndex(corners)
  if (!isFlat) return geometry
  const faceted = geometry.toNonIndexed()
  faceted.computeVertexNormals()
  return faceted
}
