import { Box3, Plane, Sphere, Vector3 } from 'three'

const UNIT_CUBE = new Box3(new Vector3(-1, -1, -1), new Vector3(1, 1, 1))
const LOCAL_PLANE = new Plane(new Vector3(0, 0, 1))

function intersect(shape, ray) {
  if (shape.type === 'sphere') {
    const point = ray.intersectSphere(new Sphere(shape.center, Math.abs(shape.radius)), new Vector3())
    return point && { point, normal: point.clone().sub(shape.center).divideScalar(shape.radius) }
  }
  if (shape.type === 'triangle') {
    const { a, b, c } = shape.triangle
    const point = ray.intersectTriangle(a, b, c, false, new Vector3())
    return point && { point, normal: shape.triangle.getNormal(new Vector3()) }
  }
  const local = ray.clone().applyMatrix4(shape.toLocal)
  const point =
    shape.type === 'box'
      ? local.intersectBox(UNIT_CUBE, new Vector3())
      : local.intersectPlane(LOCAL_PLANE, new Vector3())
  if (!point || (shape.type === 'plane' && Math.max(Math.abs(point.x), Math.abs(point.y)) > 1)) return null
  const sizes = point.toArray().map(Math.abs)
  const axis = sizes.indexOf(Math.max(...sizes))
  const normal =
    shape.type === 'box' ? new Vector3().setComponent(axis, point.getComponent(axis)) : LOCAL_PLANE.normal.clone()
  return { point: point.applyMatrix4(shape.toWorld), normal: normal.transformDirection(shape.toWorld) }
}

/** The nearest of `surfacesOf(scene)` by three's own ray tests: an answer that owes nothing to our tracer. */
export function nearestHit(surfaces, ray) {
  let nearest
  for (const surface of surfaces) {
    const found = intersect(surface, ray)
    const distance = found?.point.distanceTo(ray.origin) ?? Infinity
    if (found && distance < (nearest?.distance ?? Infinity)) nearest = { ...found, surface, distance }
  }
  return nearest
}
