import { Box3, BufferAttribute, BufferGeometry, Float32BufferAttribute, Vector2, Vector3 } from 'three'
import { cornerNormals, faceNormals } from './cornerNormals'
import type { RawMesh } from './RawMesh'

/** How many earlier copies of a vertex are searched for an equal one. */
const MOST_SEARCHED = 12

/** Projects along the axis that the face looks down most, so that the texture is never much stretched. */
function boxProject(inUnitBox: Vector3, { x, y, z }: Vector3, into: Vector2): Vector2 {
  if (Math.abs(y) > Math.max(Math.abs(x), Math.abs(z)))
    return into.set(inUnitBox.x, y > 0 ? 1 - inUnitBox.z : inUnitBox.z)
  if (Math.abs(x) > Math.abs(z)) return into.set(x > 0 ? 1 - inUnitBox.z : inUnitBox.z, inUnitBox.y)
  return into.set(z < 0 ? 1 - inUnitBox.x : inUnitBox.x, inUnitBox.y)
}

/** An indexed geometry with a normal and a texture coordinate at every corner, supplying those that the file lacks. */
export function toGeometry({ positions, normals, uvs, colors }: RawMesh): BufferGeometry {
  const box = new Box3().setFromArray(positions.values)
  const side = Math.max(...box.getSize(new Vector3()).toArray()) || 1
  const faces = faceNormals(positions)
  let supplyNormal: ReturnType<typeof cornerNormals> | undefined

  const outPositions: number[] = []
  const outNormals: number[] = []
  const outUvs: number[] = []
  const outColors: number[] = []
  const earlierCopy: number[] = []
  const latestCopy = new Int32Array(positions.values.length / 3).fill(-1)
  const indices = new Uint32Array(positions.indices.length)
  const point = new Vector3()
  const normal = new Vector3()
  const other = new Vector3()
  const uv = new Vector2()
  const isCurrent = (copy: number): boolean =>
    outUvs[copy * 2] === uv.x && outUvs[copy * 2 + 1] === uv.y && other.fromArray(outNormals, copy * 3).equals(normal)

  for (let corner = 0; corner < indices.length; corner++) {
    const vertex = positions.indices[corner]
    const normalIndex = normals?.indices[corner] ?? -1
    const uvIndex = uvs?.indices[corner] ?? -1
    const hasNormal =
      normalIndex >= 0 &&
      normal
        .fromArray(normals!.values, normalIndex * 3)
        .normalize()
        .lengthSq() > 0.5
    if (!hasNormal) (supplyNormal ??= cornerNormals(positions, faces))(corner, normal)
    point.fromArray(positions.values, vertex * 3)
    if (uvIndex >= 0) uv.fromArray(uvs!.values, uvIndex * 2)
    else boxProject(point.sub(box.min).divideScalar(side), other.fromArray(faces, corner - (corner % 3)), uv)

    let copy = latestCopy[vertex]
    for (let left = MOST_SEARCHED; copy >= 0 && !isCurrent(copy);) copy = --left > 0 ? earlierCopy[copy] : -1
    if (copy < 0) {
      copy = earlierCopy.push(latestCopy[vertex]) - 1
      latestCopy[vertex] = copy
      point.fromArray(positions.values, vertex * 3).toArray(outPositions, copy * 3)
      normal.toArray(outNormals, copy * 3)
      uv.toArray(outUvs, copy * 2)
      if (colors) other.fromArray(colors, vertex * 3).toArray(outColors, copy * 3)
    }
    indices[corner] = copy
  }

  const geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1))
  geometry.setAttribute('position', new Float32BufferAttribute(outPositions, 3))
  geometry.setAttribute('normal', new Float32BufferAttribute(outNormals, 3))
  geometry.setAttribute('uv', new Float32BufferAttribute(outUvs, 2))
  return colors ? geometry.setAttribute('color', new Float32BufferAttribute(outColors, 3)) : geometry
}
