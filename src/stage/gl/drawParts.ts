import { LineSegments, Mesh, Points, Scene } from 'three'
import type { BufferGeometry, Camera, Object3D, RawShaderMaterial, WebGLRenderer } from 'three'
import type { Part } from '../../assets/types'
import type { Program, Uniforms } from '../passes/passes'
import { materialOf, uniformValue } from './materials'

const OBJECT_KINDS: Record<string, new (geometry: BufferGeometry, material: RawShaderMaterial) => Object3D> = {
  triangles: Mesh,
  lines: LineSegments,
  points: Points,
}

const scene = new Scene()
scene.matrixWorldAutoUpdate = false

/** Draws parts in order with one program, under whatever GL state is current. */
export function drawParts(
  renderer: WebGLRenderer,
  parts: Part[],
  program: Program,
  uniforms: Uniforms,
  camera: Camera,
): void {
  const materials = parts.map((part) => materialOf(program, part, uniforms))
  const context = renderer.getContext()
  const swapWinding = (): void =>
    context.frontFace(context.getParameter(context.FRONT_FACE) === context.CW ? context.CCW : context.CW)

  scene.children = parts.map((part, index) => {
    const material = materials[index]
    const object: Object3D = new OBJECT_KINDS[part.mode ?? 'triangles'](part.geometry, material)
    // A part that its author mirrored should face outwards like any other.
    const isMirrored = part.matrix.determinant() < 0
    object.matrixWorld = part.matrix
    object.frustumCulled = false
    object.onBeforeRender = () => {
      for (const name in material.uniforms) material.uniforms[name].value = uniformValue(name, program, part, uniforms)
      material.uniformsNeedUpdate = true
      if (isMirrored) swapWinding()
    }
    if (isMirrored) object.onAfterRender = swapWinding
    return object
  })
  try {
    renderer.render(scene, camera)
  } finally {
    scene.children = []
    // A material outlives the figure, and must not keep its textures alive.
    for (const material of new Set(materials))
      for (const name in material.uniforms) material.uniforms[name].value = null
  }
}
