import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  FloatType,
  PlaneGeometry,
  RGBAFormat,
  Vector3,
  type Texture,
} from 'three'
import type { Model, Part } from '#assets'
import { VERTEX_ROW, type GeometryLayout } from './translating/geometryLayout'
import type { Role } from './binding/roles'

/** The most corners that a geometry shader's drawing may have, and the most primitives that it may be given. */
const MOST_CORNERS = 3_000_000
const MOST_PRIMITIVES = 200_000

/** The model inside the unit sphere. */
export function fitted({ geometry, fit }: Model): BufferGeometry {
  const own = geometry.clone().applyMatrix4(fit)
  const point = new Vector3()
  let reach = 1e-9
  for (let vertex = 0; vertex < own.attributes.position.count; vertex++)
    reach = Math.max(reach, point.fromBufferAttribute(own.attributes.position, vertex).length())
  own.scale(1 / reach, 1 / reach, 1 / reach).computeBoundingBox()
  return own
}

/** Four numbers for each vertex. As a vec4, a point or a colour ends in 1 and a direction in 0. */
function attributeFor(shape: BufferGeometry, role: Role): BufferAttribute {
  if (role.endsWith('tangent') && !shape.hasAttribute('tangent')) shape.computeTangents()
  const { position, normal, color, uv, tangent } = shape.attributes
  const result = new BufferAttribute(new Float32Array(4 * position.count), 4)
  const value = new Vector3()
  const along = new Vector3()
  for (let at = 0; at < position.count; at++) {
    let last = role === 'normal' || role === 'bitangent' ? 0 : 1
    value.fromBufferAttribute(/^position$|Corner$/.test(role) ? position : (role === 'color' && color) || normal, at)
    if (role === 'color' && !color) value.set(Math.abs(value.x), Math.abs(value.y), Math.abs(value.z))
    if (role === 'color' && color?.itemSize === 4) last = color.getW(at)
    if (role === 'texCoord') value.set(uv.getX(at), uv.getY(at), 0)
    if (role.endsWith('tangent')) {
      // Where the texture is pinched to a point, any direction along the surface will do.
      if (along.fromBufferAttribute(tangent, at).lengthSq() === 0) along.set(0.6, 0.48, 0.64).cross(value).normalize()
      if (role === 'tangent') last = tangent.getW(at) || 1
      if (role === 'tangent') value.copy(along)
      else value.cross(along).multiplyScalar(tangent.getW(at) || 1)
    }
    if (role === 'spriteCorner') {
      value.z = uv.getX(at)
      last = uv.getY(at)
    }
    result.setXYZW(at, value.x, value.y, value.z, last)
  }
  return result
}

/** The vertices of the triangles, of their edges, or each by itself. */
function cornersOf(shape: BufferGeometry, takes: number): ArrayLike<number> {
  const indices = shape.index!.array
  if (takes === 1) return Uint32Array.from({ length: shape.attributes.position.count }, (_, at) => at)
  if (takes === 3) return indices
  return Uint32Array.from(
    { length: 2 * indices.length },
    (_, at) => indices[3 * Math.floor(at / 6) + ((((at % 6) + 1) >> 1) % 3)],
  )
}

export interface Mesh extends Pick<Part, 'geometry' | 'mode'> {
  /** What a geometry shader reads its primitives from. */
  vertices?: Texture
  /** How many primitives it gets, if the model has too many. */
  cutTo?: number
}

/** What to draw, with each attribute under the name that the vertex shader gave it. */
export function meshFor(
  model: BufferGeometry,
  attributes: [name: string, role: Role][],
  layout?: GeometryLayout,
): Mesh {
  const shape = attributes.some(([, role]) => role.endsWith('Corner')) ? new PlaneGeometry(2, 2) : model
  const columns = attributes.map(([, role]) => attributeFor(shape, role))
  const geometry = new BufferGeometry()
  if (!layout) {
    geometry.setIndex(shape.index!.clone()).setAttribute('position', shape.attributes.position.clone())
    attributes.forEach(([name], at) => geometry.setAttribute(name, columns[at]))
    return { geometry }
  }

  const corners = cornersOf(shape, layout.takes)
  const all = corners.length / layout.takes
  const count = Math.min(all, MOST_PRIMITIVES, Math.floor(MOST_CORNERS / layout.runs))
  const stride = columns.length + 1
  const rows = Math.ceil((count * layout.takes * stride) / VERTEX_ROW)
  const texels = new Float32Array(4 * VERTEX_ROW * rows)
  for (let corner = 0; corner < count * layout.takes; corner++) {
    const vertex = corners[corner]
    texels[4 * stride * corner] = vertex
    columns.forEach(({ array }, at) =>
      texels.set(array.subarray(4 * vertex, 4 * vertex + 4), 4 * (stride * corner + at + 1)),
    )
  }
  const vertices = new DataTexture(texels, VERTEX_ROW, rows, RGBAFormat, FloatType)
  vertices.needsUpdate = true
  geometry.setDrawRange(0, count * layout.runs)
  const mode = (['points', 'lines', 'triangles'] as const)[layout.gives - 1]
  return { geometry, mode, vertices, cutTo: count < all ? count : undefined }
}
