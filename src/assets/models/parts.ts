import {
  Box3,
  DoubleSide,
  Matrix3,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  Raycaster,
  Triangle,
  Vector3,
  type Ray,
} from 'three'
import type { BufferGeometry } from 'three'
import { fromHex, toLinear } from '../../math/color'
import { radians, type Vec3 } from '../../math/tuples'
import type { Part } from '../types'

interface Placement {
  at?: Vec3
  /** Degrees about the vertical axis. */
  turn?: number
  scale?: number | Vec3
}

export function placement({ at = [0, 0, 0], turn = 0, scale = 1 }: Placement): Matrix4 {
  const factors = typeof scale === 'number' ? new Vector3().setScalar(scale) : new Vector3(...scale)
  return new Matrix4()
    .makeRotationY(radians(turn))
    .scale(factors)
    .setPosition(...at)
}

/** `color` is `#rrggbb`. */
export function part(geometry: BufferGeometry, color = '#ffffff', where: Placement | Matrix4 = {}): Part {
  return { geometry, color: toLinear(fromHex(color)), matrix: where instanceof Matrix4 ? where : placement(where) }
}

export function boundsOf(parts: Part[]): Box3 {
  return parts.reduce((box, { geometry, matrix }) => {
    if (!geometry.boundingBox) geometry.computeBoundingBox()
    return box.union(geometry.boundingBox!.clone().applyMatrix4(matrix))
  }, new Box3())
}

/** How far a part reaches from the middle of its bounding box. */
export function radiusOf({ geometry, matrix }: Part): number {
  if (!geometry.boundingSphere) geometry.computeBoundingSphere()
  return geometry.boundingSphere!.radius * matrix.getMaxScaleOnAxis()
}

export interface Hit {
  part: Part
  point: Vector3
  distance: number
  /** The triangle that was hit: its vertex indices, and its corners in world space. */
  vertices: number[]
  corners: Vector3[]
}

/** Values at the corners of the triangle that was hit, interpolated to the hit itself. */
export function interpolateAt({ point, corners: [a, b, c] }: Hit, [atA, atB, atC]: Vector3[]): Vector3 {
  return Triangle.getInterpolation(point, a, b, c, atA, atB, atC, new Vector3()) ?? atA.clone()
}

/** The unit normal in world space that shading uses at a hit. */
export function normalAt(hit: Hit): Vector3 {
  const { geometry, matrix } = hit.part
  const normals = hit.vertices.map((index) => new Vector3().fromBufferAttribute(geometry.attributes.normal, index))
  return interpolateAt(hit, normals).applyNormalMatrix(new Matrix3().getNormalMatrix(matrix))
}

const bothSides = new MeshBasicMaterial({ side: DoubleSide })

/** The nearest triangle along a ray, whichever way it faces. */
export function castRay(parts: Part[], ray: Ray, near = 0, far = Infinity): Hit | undefined {
  const raycaster = Object.assign(new Raycaster(ray.origin, ray.direction, near, far), { firstHitOnly: true })
  let nearest: Hit | undefined
  for (const candidate of parts) {
    const { geometry, matrix } = candidate
    const mesh = new Mesh(geometry, bothSides)
    mesh.matrixWorld.copy(matrix)
    // The readers attach a BVH query to large meshes.
    mesh.raycast = (geometry.userData.raycast as Mesh['raycast'] | undefined) ?? mesh.raycast
    const [hit] = raycaster.intersectObject(mesh, false)
    if (!hit?.face) continue
    const vertices = [hit.face.a, hit.face.b, hit.face.c]
    const corners = vertices.map((index) =>
      new Vector3().fromBufferAttribute(geometry.attributes.position, index).applyMatrix4(matrix),
    )
    nearest = { part: candidate, point: hit.point, distance: hit.distance, vertices, corners }
    raycaster.far = hit.distance
  }
  return nearest
}
