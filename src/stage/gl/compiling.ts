import { Group, Mesh, type Camera, type Material, type Object3D, type Scene, type WebGLRenderer } from 'three'
import type { DrawData } from '../passes/passes'
import { materialOf } from './materials'
import { wholeScreen } from './programs'
import { collector } from './sharedContext'

const materialsOf = (object: Object3D): Material[] => ('material' in object ? [object.material as Material].flat() : [])

/**
 * Starts to compile whatever a drawing needs, and tells whether it could now be made without waiting for the compiler.
 * Where the browser cannot tell, the answer is yes. `objects` are those of `scene` that three draws by itself.
 */
export function isCompiled(
  renderer: WebGLRenderer,
  camera: Camera,
  draws: DrawData[],
  objects: Object3D[] = [],
  scene?: Scene,
): boolean {
  if (!renderer.extensions.has('KHR_parallel_shader_compile')) return true
  const compiledOf = (material: Material): { isReady(): boolean } | undefined =>
    (renderer.properties.get(material) as { currentProgram?: { isReady(): boolean } }).currentProgram
  const own = [
    ...new Set(
      draws.flatMap(({ parts, program, uniforms }) => parts.map((part) => materialOf(program, part, uniforms))),
    ),
  ]
  const fresh = [
    ...own.filter((material) => !compiledOf(material)).map((material) => new Mesh(wholeScreen[0].geometry, material)),
    ...objects.filter((object) => !materialsOf(object).every(compiledOf)),
  ]
  const begun = fresh.length > 0 ? renderer.compile(Object.assign(new Group(), { children: fresh }), camera, scene) : []
  const materials = [...own, ...objects.flatMap(materialsOf), ...begun]
  for (const material of materials) collector.noteMaterial(material)
  return materials.every((material) => compiledOf(material)?.isReady() ?? true)
}
