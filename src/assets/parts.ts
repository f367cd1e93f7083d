import { Box3, DoubleSide, Matrix4, Mesh, MeshBasicMaterial, Raycaster, Vector3, type Ray } from 'three'
import type { BufferGeometry } from 'three'
import { fromHex, toLinear } from '../math/color'
import { radians, type Vec3 } from '../math/tuples'
import type { Part } from './types'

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

export interface Hit {
  part: Part
  point: Vector3
  distance: number
  /** The triangle that was hit: its vertex indices, and its corners in world space. */
  vertices: number[]
  corners: Vector3[]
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
