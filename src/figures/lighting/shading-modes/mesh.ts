import { BufferAttribute, BufferGeometry, CylinderGeometry, SphereGeometry, Vector3 } from 'three'
import { cornerNormals, faceNormals, type Model } from '#assets'
import { rememberLast } from '#math'
import type { Params } from './params'

/** One wide quad above two narrow ones: the lower pair's shared vertex lies on an edge that knows nothing of it. */
function tJunction(): BufferGeometry {
  const quad = (left: number, right: number, low: number, high: number): number[] =>
    [left, low, 0, right, low, 0, right, high, 0, left, low, 0, right, high, 0, left, high, 0].map(
      (value) => value * 0.9,
    )
  const corners = new Float32Array([...quad(-1, 1, 0, 1), ...quad(-1, 0, -1, 0), ...quad(0, 1, -1, 0)])
  return new BufferGeometry().setAttribute('position', new BufferAttribute(corners, 3))
}

function cornersOf(shape: Params['shape'], tessellation: number, model: Model): Float32Array {
  const shapes = {
    sphere: () => new SphereGeometry(1, tessellation, Math.ceil(tessellation / 2)).toNonIndexed(),
    cylinder: () => new CylinderGeometry(0.8, 0.8, 1.35, tessellation).toNonIndexed(),
    't-junction': tJunction,
    model: () => model.geometry.toNonIndexed().applyMatrix4(model.fit),
  }
  // Rounded, so that the two sides of a seam meet.
  return Float32Array.from(shapes[shape]().attributes.position.array, (value) => Math.round(value * 1e5) / 1e5)
}

/** Three corners per triangle, each with its averaged normal and with its face's normal and centre. */
export const buildMesh = rememberLast(
  (shape: Params['shape'], tessellation: number, creaseAngle: number, model: Model) => {
    const positions = cornersOf(shape, tessellation, model)
    const soup = {
      values: positions,
      indices: Uint32Array.from({ length: positions.length / 3 }, (_, corner) => corner),
    }
    const faces = faceNormals(soup)
    const averaged = cornerNormals(soup, faces, creaseAngle)
    const [normals, ownNormals, centres] = [0, 1, 2].map(() => new Float32Array(positions.length))
    const normal = new Vector3()
    const vertices = new Map<string, number>()
    for (const corner of soup.indices) {
      const first = corner - (corner % 3)
      averaged(corner, normal).toArray(normals, corner * 3)
      for (let axis = 0; axis < 3; axis++) {
        ownNormals[corner * 3 + axis] = faces[first + axis]
        centres[corner * 3 + axis] =
          (positions[first * 3 + axis] + positions[first * 3 + 3 + axis] + positions[first * 3 + 6 + axis]) / 3
      }
      // Corners that share a position and a normal are one vertex, and are lit once.
      vertices.set(
        `${positions.subarray(corner * 3, corner * 3 + 3).join()} ${normal.multiplyScalar(1e3).round().toArray().join()}`,
        corner,
      )
    }
    const geometry = new BufferGeometry()
    for (const [name, array] of Object.entries({
      position: positions,
      normal: normals,
      faceNormal: ownNormals,
      faceCentre: centres,
    }))
      geometry.setAttribute(name, new BufferAttribute(array, 3))
    return { geometry, vertices: [...vertices.values()] }
  },
)
