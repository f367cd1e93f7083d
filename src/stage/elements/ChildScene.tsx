import { extend } from '@react-three/fiber'
import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react'
import * as THREE from 'three'
import type { Part } from '../../assets/types'
import { useFiberRoot } from './useFiberRoot'

type AnyMaterial = THREE.Material & { color?: THREE.Color; map?: THREE.Texture | null }

/** A view of one material's share of a geometry. */
function slice(
  geometry: THREE.BufferGeometry,
  { start, count }: { start: number; count: number },
): THREE.BufferGeometry {
  const sliced = new THREE.BufferGeometry().setIndex(geometry.index)
  sliced.attributes = geometry.attributes
  sliced.setDrawRange(start, count)
  return sliced
}

function worldMatrices(mesh: THREE.Mesh): THREE.Matrix4[] {
  if (!(mesh instanceof THREE.InstancedMesh)) return [mesh.matrixWorld.clone()]
  return Array.from({ length: mesh.count }, (_, index) => {
    const matrix = new THREE.Matrix4()
    mesh.getMatrixAt(index, matrix)
    return matrix.premultiply(mesh.matrixWorld)
  })
}

function partsOf(mesh: THREE.Mesh): Part[] {
  const { geometry, material } = mesh
  if (!geometry.hasAttribute('position')) return []
  if (!geometry.hasAttribute('normal')) geometry.computeVertexNormals()
  const pieces: [THREE.BufferGeometry, AnyMaterial | undefined][] = Array.isArray(material)
    ? geometry.groups.map((group) => [slice(geometry, group), material[group.materialIndex ?? 0]])
    : [[geometry, material]]
  return worldMatrices(mesh).flatMap((matrix, instance) => {
    const tint = new THREE.Color()
    if (mesh instanceof THREE.InstancedMesh && mesh.instanceColor) mesh.getColorAt(instance, tint)
    return pieces.flatMap(([shape, look]) => {
      if (!look?.visible) return []
      const { r, g, b } = tint.clone().multiply(look.color ?? new THREE.Color())
      return [{ geometry: shape, matrix, color: [r, g, b], map: look.map ?? undefined } satisfies Part]
    })
  })
}

interface ChildSceneProps {
  children: ReactNode
  onParts(parts: Part[] | undefined): void
}

/** Turns an author's R3F children into parts: their meshes, with each material's colour and map. */
export default function ChildScene({ children, onParts }: ChildSceneProps): null {
  const [scene] = useState(() => new THREE.Scene())
  const runFrameCallbacks = useRef<() => void>(undefined)
  const harvestSoon = useMemo(() => {
    let isWaiting = false
    return () => {
      if (isWaiting) return
      isWaiting = true
      queueMicrotask(() => {
        runFrameCallbacks.current?.()
        scene.updateMatrixWorld()
        const parts: Part[] = []
        scene.traverseVisible((object) => object instanceof THREE.Mesh && parts.push(...partsOf(object)))
        isWaiting = false
        onParts(runFrameCallbacks.current && parts)
      })
    }
  }, [scene, onParts])

  // Authors may use any element. This module is loaded only for them, as naming all of three keeps all of it.
  extend(THREE as unknown as Record<string, never>)
  const advance = useFiberRoot(scene, children, harvestSoon)
  useLayoutEffect(() => {
    runFrameCallbacks.current = advance
    return () => (runFrameCallbacks.current = undefined)
  })
  return null
}
