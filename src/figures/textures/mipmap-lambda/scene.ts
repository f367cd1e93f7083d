import { Matrix4, PerspectiveCamera, Plane, Ray, Triangle, Vector2, Vector3, type BufferAttribute } from 'three'
import { castRay, part, placement, type Model, type Part } from '#assets'
import { radians, type Vec2 } from '#math'
import type { Params } from './params'

const FOVY = 40
const DISTANCE = 3.2

/** Its vertical angle is fixed, so a pixel is the same size however wide the picture is. */
export function sceneCamera(aspect: number): PerspectiveCamera {
  const camera = new PerspectiveCamera(FOVY, aspect, 0.2, 60)
  camera.position.z = DISTANCE
  camera.updateMatrixWorld()
  return camera
}

/** The built-in plane becomes a wide ground, with as many more tiles. */
export function placeModel(
  { name, geometry, fit }: Model,
  { tilt, turn, travel, repeat }: Params,
): { surface: Part; tiles: number } {
  const isGround = name === 'plane'
  const matrix = new Matrix4()
    .makeRotationX(radians(90 - tilt))
    .multiply(placement({ at: [0, 0, travel], turn, scale: isGround ? 16 : 1 }))
  if (isGround) matrix.multiply(new Matrix4().makeRotationX(-Math.PI / 2))
  return { surface: part(geometry, undefined, matrix.multiply(fit)), tiles: isGround ? repeat * 8 : repeat }
}

/** Texture coordinates at a point of the picture, and their change per unit in x and y. Units are half heights. */
export function mappingAt(surface: Part, [x, y]: Vec2): { uv: Vector2; perX: Vector2; perY: Vector2 } | undefined {
  const rayAt = (dx: number, dy: number): Ray =>
    new Ray(new Vector3(0, 0, DISTANCE), new Vector3(x + dx, y + dy, -1 / Math.tan(radians(FOVY / 2))).normalize())
  const hit = castRay([surface], rayAt(0, 0), 0.2)
  if (!hit) return undefined

  // Like the GPU, this differentiates within one triangle, extended past its edges if need be.
  const triangle = new Triangle(...(hit.corners as [Vector3, Vector3, Vector3]))
  const uvs = hit.vertices.map((index) =>
    new Vector2().fromBufferAttribute(surface.geometry.attributes.uv as BufferAttribute, index),
  )
  const uvAt = (dx: number, dy: number): Vector2 => {
    const point = rayAt(dx, dy).intersectPlane(triangle.getPlane(new Plane()), new Vector3()) ?? hit.point
    const weights = triangle.getBarycoord(point, new Vector3()) ?? new Vector3(1, 0, 0)
    return uvs.reduce((sum, uv, index) => sum.addScaledVector(uv, weights.getComponent(index)), new Vector2())
  }
  const step = 1e-6
  const perX = uvAt(step, 0).sub(uvAt(-step, 0))
  const perY = uvAt(0, step).sub(uvAt(0, -step))
  return { uv: uvAt(0, 0), perX: perX.divideScalar(2 * step), perY: perY.divideScalar(2 * step) }
}
