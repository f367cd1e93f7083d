import { Matrix4, Vector3, Vector4, type PerspectiveCamera, type Ray } from 'three'
import { boundsOf, castRay } from '#assets'
import { clipToCube, divideByW, type Vec2, type Vec4 } from '#math'
import type { Params } from './params'
import type { Pickable } from './scene'

/** gluPickMatrix: blows a small square around the click up to the whole view volume. */
export function pickMatrix([x, y]: Vec2, size: number, [width, height]: Vec2): Matrix4 {
  return new Matrix4().makeScale(width / size, height / size, 1).multiply(new Matrix4().makeTranslation(-x, -y, 0))
}

/** What clipping leaves of each of an object's triangles, as polygons in NDC. */
function clipped({ geometry, matrix }: Pickable, worldToClip: Matrix4): number[][][] {
  const { position } = geometry.attributes
  const toClip = worldToClip.clone().multiply(matrix)
  const point = new Vector4()
  const clip = (vertex: number): Vector4 =>
    point.set(position.getX(vertex), position.getY(vertex), position.getZ(vertex), 1).applyMatrix4(toClip)
  const outcodes = new Uint8Array(position.count).map((_, vertex) => {
    const { x, y, w } = clip(vertex)
    return Number(x < -w) | (Number(x > w) << 1) | (Number(y < -w) << 2) | (Number(y > w) << 3)
  })
  const indices = geometry.index!.array
  const polygons = []
  for (let at = 0; at < indices.length; at += 3) {
    if (outcodes[indices[at]] & outcodes[indices[at + 1]] & outcodes[indices[at + 2]]) continue
    polygons.push(clipToCube([0, 1, 2].map((corner): Vec4 => clip(indices[at + corner]).toArray())).map(divideByW))
  }
  return polygons.filter((polygon) => polygon.length > 0)
}

/** Selection mode draws nothing. Each object with anything left after clipping gets a record, in drawing order. */
export function select(objects: Pickable[], worldToPick: Matrix4) {
  return objects.flatMap((object) => {
    const depths = clipped(object, worldToPick).flatMap((polygon) => polygon.map(([, , z]) => (z + 1) / 2))
    const [zMin, zMax] = [Math.min, Math.max].map((pick) =>
      depths.reduce((best, depth) => pick(best, depth), depths[0]),
    )
    return depths.length > 0 ? [{ object: object.name, names: object.names, zMin, zMax }] : []
  })
}

/** What the ID buffer holds in one pixel: the nearest triangle that covers its centre. The view reads the GPU's too. */
export function rasterisePixel(objects: Pickable[], worldToPixel: Matrix4): Pickable | undefined {
  let nearest: number = 1
  let found: Pickable | undefined = undefined
  for (const object of objects) {
    for (const polygon of clipped(object, worldToPixel)) {
      for (let last = 2; last < polygon.length; last++) {
        const a = polygon[0]
        const b = polygon[last - 1]
        const c = polygon[last]
        const weights = [
          [b, c],
          [c, a],
          [a, b],
        ].map(([from, to]) => from[0] * to[1] - from[1] * to[0])
        const area = weights[0] + weights[1] + weights[2]
        const z = (weights[0] * a[2] + weights[1] * b[2] + weights[2] * c[2]) / area
        if (weights.every((weight) => weight / area >= 0) && z < nearest) [nearest, found] = [z, object]
      }
    }
  }
  return found
}

/** gluUnProject, at the near and the far plane. */
export const unproject = (camera: PerspectiveCamera, [x, y]: Vec2): Vector3[] =>
  [-1, 1].map((z) => new Vector3(x, y, z).unproject(camera))

/** Every object on the ray, nearest first. */
export function hitsAlong(objects: Pickable[], ray: Ray, length: number, rayTest: Params['rayTest']) {
  const hits = objects.flatMap((object) => {
    const point =
      rayTest === 'boxes' ? ray.intersectBox(boundsOf([object]), new Vector3()) : castRay([object], ray)?.point
    return point ? [{ object, point, distance: point.distanceTo(ray.origin) }] : []
  })
  return hits.filter(({ distance }) => distance <= length).sort((a, b) => a.distance - b.distance)
}
