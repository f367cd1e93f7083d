import { BufferAttribute, BufferGeometry, Vector3, type Matrix4, type Ray } from 'three'
import { nextCorner, type ConnectedMesh } from '#math'

export const cornerPoint = ({ positions, indices }: ConnectedMesh, corner: number, into = new Vector3()): Vector3 =>
  into.fromArray(positions, 3 * indices[corner])

/** Three vertices of its own for each face, so that the shader can tell faces and edges apart. */
export function facesGeometry({ positions, indices, edgeOf, facesOnEdge }: ConnectedMesh): BufferGeometry {
  const points = new Float32Array(3 * indices.length)
  const uses = new Float32Array(3 * indices.length)
  for (let corner = 0; corner < indices.length; corner++) {
    for (let k = 0; k < 3; k++) {
      points[3 * corner + k] = positions[3 * indices[corner] + k]
      uses[3 * corner + k] = facesOnEdge[edgeOf[nextCorner(corner - (corner % 3) + k)]] ?? 2
    }
  }
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(points, 3))
    .setAttribute('facesOnEdge', new BufferAttribute(uses, 3))
}

/** The nearest face along a ray of the scene, and its corner nearest to the hit. */
export function pickCorner(
  mesh: ConnectedMesh,
  fit: Matrix4,
  inScene: Ray,
): { face: number; corner: number; point: Vector3 } | undefined {
  const ray = inScene.clone().applyMatrix4(fit.clone().invert())
  const a = new Vector3()
  const b = new Vector3()
  const c = new Vector3()
  const hit = new Vector3()
  let nearest: number = Infinity
  let found: ReturnType<typeof pickCorner> = undefined
  for (let face = 0; 3 * face < mesh.indices.length; face++) {
    const isHit = ray.intersectTriangle(
      cornerPoint(mesh, 3 * face, a),
      cornerPoint(mesh, 3 * face + 1, b),
      cornerPoint(mesh, 3 * face + 2, c),
      false,
      hit,
    )
    if (!isHit || hit.distanceTo(ray.origin) >= nearest) continue
    nearest = hit.distanceTo(ray.origin)
    const gaps = [a, b, c].map((point) => point.distanceTo(hit))
    found = { face, corner: gaps.indexOf(Math.min(...gaps)), point: hit.clone().applyMatrix4(fit) }
  }
  return found
}
