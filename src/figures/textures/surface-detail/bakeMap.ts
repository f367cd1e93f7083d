import { BufferGeometry, Triangle, Vector3 } from 'three'
import { acceleratedRaycast, MeshBVH } from 'three-mesh-bvh'
import type { Steps } from '#core'
import { clamp, rememberLast } from '#math'
import { spotOn } from './frames'
import { bakeAt, MAP_SIZE, moonMeshes } from './moon'

// Downloaded only when there is something to bake, since the BVH is heavy.

/** Texels this far outside a triangle are baked too, so that filtering finds no gap at a seam. */
const PADDING = 3
const FLAT = [0, 0, 1]

const withTree = rememberLast(({ index, attributes }: BufferGeometry) => {
  const geometry = new BufferGeometry()
    .setIndex(index)
    .setAttribute('position', attributes.position)
    .setAttribute('normal', attributes.normal)
  geometry.boundsTree = new MeshBVH(geometry, { indirect: true })
  geometry.userData.raycast = acceleratedRaycast
  return geometry
})

/** For each texel, the triangle that covers it in the map, or comes nearest to, and its weights there. */
function texelOwners({ index, attributes: { uv } }: BufferGeometry): Map<number, [triangle: number, weights: Vector3]> {
  const [width, height] = MAP_SIZE
  const owners = new Map<number, [number, Vector3]>()
  const inside = ({ x, y, z }: Vector3): number => Math.min(x, y, z)
  for (let triangle = 0; triangle < index!.count / 3; triangle++) {
    const [a, b, c] = [0, 1, 2]
      .map((corner) => index!.getX(3 * triangle + corner))
      .map((vertex) => new Vector3(uv.getX(vertex) * width, uv.getY(vertex) * height, 0))
    const [[left, right], [bottom, top]] = MAP_SIZE.map((size, axis) => {
      const along = [a, b, c].map((corner) => corner.getComponent(axis))
      return [Math.min(...along) - PADDING, Math.max(...along) + PADDING].map((end) => clamp(Math.round(end), 0, size))
    })
    for (let row = bottom; row < top; row++) {
      for (let column = left; column < right; column++) {
        const weights = Triangle.getBarycoord(new Vector3(column + 0.5, row + 0.5, 0), a, b, c, new Vector3())!
        const earlier = owners.get(row * width + column)
        if (!earlier || inside(weights) > inside(earlier[1])) owners.set(row * width + column, [triangle, weights])
      }
    }
  }
  return owners
}

/** The normal map as RGBA bytes: one ray for each texel. Where a ray finds nothing, the normal stays as it was. */
export function* bakeMap(cage: number): Steps<Uint8Array> {
  const { simple, detailed } = moonMeshes()
  const target = withTree(detailed)
  yield 0
  const owners = texelOwners(simple)
  const count = MAP_SIZE[0] * MAP_SIZE[1]
  const bytes = new Uint8Array(4 * count).fill(255)
  for (let texel = 0; texel < count; texel++) {
    const owner = owners.get(texel)
    const normal = (owner && bakeAt(spotOn(simple, ...owner), target, cage)?.normal) ?? FLAT
    normal.forEach((value, axis) => (bytes[4 * texel + axis] = Math.round(127.5 * (value + 1))))
    if (texel % 128 === 0) yield texel / count
  }
  return bytes
}
