import { Box3, Vector2, Vector3 } from 'three'
import { cornerNormals, faceNormals } from './cornerNormals'
import { layOutAtlas, type Cell } from './layOutAtlas'
import type { Channel, RawMesh } from './RawMesh'

/** How many earlier copies of a vertex are searched for an equal one. */
const MOST_SEARCHED = 12

/** Indexed triangles. `atlasUv` is there if the materials' images share an atlas. */
export interface Vertices {
  indices: Uint32Array
  attributes: {
    position: Float32Array
    normal: Float32Array
    uv: Float32Array
    color?: Float32Array
    atlasUv?: Float32Array
  }
  cells: Cell[]
}

/** Projects along the axis that the face looks down most, so that the texture is never much stretched. */
function boxProject(inUnitBox: Vector3, { x, y, z }: Vector3, into: Vector2): Vector2 {
  if (Math.abs(y) > Math.max(Math.abs(x), Math.abs(z)))
    return into.set(inUnitBox.x, y > 0 ? 1 - inUnitBox.z : inUnitBox.z)
  if (Math.abs(x) > Math.abs(z)) return into.set(x > 0 ? 1 - inUnitBox.z : inUnitBox.z, inUnitBox.y)
  return into.set(z < 0 ? 1 - inUnitBox.x : inUnitBox.x, inUnitBox.y)
}

function normalsAtCorners({ positions, normals }: RawMesh, faces: Float32Array): Float32Array {
  const all = new Float32Array(3 * positions.indices.length)
  const normal = new Vector3()
  let supply: ReturnType<typeof cornerNormals> | undefined
  for (let corner = 0; corner < positions.indices.length; corner++) {
    const index = normals?.indices[corner] ?? -1
    const isGiven =
      index >= 0 &&
      normal
        .fromArray(normals!.values, index * 3)
        .normalize()
        .lengthSq() > 0.5
    if (!isGiven) (supply ??= cornerNormals(positions, faces))(corner, normal)
    normal.toArray(all, 3 * corner)
  }
  return all
}

function uvsAtCorners({ positions, uvs }: RawMesh, faces: Float32Array): Float32Array {
  const all = new Float32Array(2 * positions.indices.length)
  const box = new Box3().setFromArray(positions.values)
  const side = Math.max(...box.getSize(new Vector3()).toArray()) || 1
  const point = new Vector3()
  const normal = new Vector3()
  const uv = new Vector2()
  for (let corner = 0; corner < positions.indices.length; corner++) {
    const index = uvs?.indices[corner] ?? -1
    if (index < 0 || !(uv.fromArray(uvs!.values, index * 2).lengthSq() < 1e18)) {
      point
        .fromArray(positions.values, positions.indices[corner] * 3)
        .sub(box.min)
        .divideScalar(side)
      boxProject(point, normal.fromArray(faces, corner - (corner % 3)), uv)
    }
    uv.toArray(all, 2 * corner)
  }
  return all
}

/** Vertex colours times those of the materials; none if all are white. */
function colorsAtCorners({ positions, colors, materials }: RawMesh): Float32Array | undefined {
  if (!colors && !materials?.some((look) => look?.color.some((value) => value !== 1))) return undefined
  const all = new Float32Array(3 * positions.indices.length)
  for (let at = 0; at < all.length; at++) {
    const index = colors?.indices[Math.floor(at / 3)] ?? -1
    const value =
      (index < 0 ? 1 : colors!.values[3 * index + (at % 3)]) * (materials?.[Math.floor(at / 9)]?.color[at % 3] ?? 1)
    all[at] = value >= 0 ? Math.min(value, 1) : 0
  }
  return all
}

/** Corners at one position that agree in all else become one vertex. Returns the first corner of each. */
function shareCorners({ values, indices: places }: Channel, channels: Float32Array[]) {
  const sizes = channels.map(({ length }) => length / places.length)
  const isSame = (a: number, b: number): boolean => {
    for (let which = 0; which < channels.length; which++)
      for (let size = sizes[which], part = 0; part < size; part++)
        if (channels[which][a * size + part] !== channels[which][b * size + part]) return false
    return true
  }
  const indices = new Uint32Array(places.length)
  const firstCorners = new Int32Array(places.length)
  const earlierCopy = new Int32Array(places.length)
  const latestCopy = new Int32Array(values.length / 3).fill(-1)
  let count = 0
  for (let corner = 0; corner < places.length; corner++) {
    let copy = latestCopy[places[corner]]
    for (let left = MOST_SEARCHED; copy >= 0 && !isSame(firstCorners[copy], corner);)
      copy = --left > 0 ? earlierCopy[copy] : -1
    if (copy < 0) {
      copy = count++
      earlierCopy[copy] = latestCopy[places[corner]]
      latestCopy[places[corner]] = copy
      firstCorners[copy] = corner
    }
    indices[corner] = copy
  }
  return { indices, firstCorners: firstCorners.subarray(0, count) }
}

function gather(values: ArrayLike<number>, size: number, records: Int32Array): Float32Array {
  const gathered = new Float32Array(size * records.length)
  for (let record = 0; record < records.length; record++)
    for (let part = 0; part < size; part++) gathered[record * size + part] = values[records[record] * size + part]
  return gathered
}

/** Vertices with a normal and a texture coordinate each, supplying those that the file lacks. */
export function toVertices(mesh: RawMesh): Vertices {
  const { positions, materials } = mesh
  const faces = faceNormals(positions)
  const normal = normalsAtCorners(mesh, faces)
  const uv = uvsAtCorners(mesh, faces)
  const color = colorsAtCorners(mesh)
  const moved = materials?.some((look) => look?.image) ? uv.slice() : undefined
  const { cells, isAtlas } = moved ? layOutAtlas(materials!, moved) : { cells: [], isAtlas: false }
  const atlasUv = isAtlas ? moved : undefined
  const channels = [uv, normal, color, atlasUv].filter((channel) => channel !== undefined)
  const { indices, firstCorners } = shareCorners(positions, channels)
  const attributes = {
    position: gather(
      positions.values,
      3,
      firstCorners.map((corner) => positions.indices[corner]),
    ),
    normal: gather(normal, 3, firstCorners),
    uv: gather(uv, 2, firstCorners),
    color: color && gather(color, 3, firstCorners),
    atlasUv: atlasUv && gather(atlasUv, 2, firstCorners),
  }
  return { indices, attributes, cells }
}
