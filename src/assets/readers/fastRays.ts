import type { BufferGeometry } from 'three'
import { acceleratedRaycast, MeshBVH, type SerializedBVH } from 'three-mesh-bvh'

const PROGRESS_STEPS = 20

/** A BVH as plain data. It is indirect, so triangles keep the file's order. */
export function buildTree(geometry: BufferGeometry, onProgress: (fraction: number) => void): SerializedBVH {
  let told = 0
  const tell = (fraction: number): void => {
    if (fraction * PROGRESS_STEPS >= told + 1) onProgress(++told / PROGRESS_STEPS)
  }
  return MeshBVH.serialize(new MeshBVH(geometry, { indirect: true, onProgress: tell }), { cloneBuffers: false })
}

/** Lets `castRay` use the tree. */
export function allowFastRays(geometry: BufferGeometry, tree: SerializedBVH): void {
  geometry.boundsTree = MeshBVH.deserialize(tree, geometry, { setIndex: false })
  geometry.userData.raycast = acceleratedRaycast
}
