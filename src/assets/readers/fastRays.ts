import type { BufferGeometry, Intersection, Mesh, Raycaster } from 'three'
import { acceleratedRaycast, MeshBVH } from 'three-mesh-bvh'

/** Lets `castRay` use a BVH, built on the first ray. It is indirect, so triangles keep the file's order. */
export function allowFastRays(geometry: BufferGeometry): void {
  geometry.userData.raycast = function (this: Mesh, raycaster: Raycaster, hits: Intersection[]): void {
    geometry.boundsTree ??= new MeshBVH(geometry, { indirect: true })
    acceleratedRaycast.call(this, raycaster, hits)
  }
}
