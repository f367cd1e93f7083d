import { Matrix4, Vector3 } from 'three'
import { radians } from '../../../math/tuples'
import { damaged, Fault } from '../faults'
import { checkObjects, checkTriangles } from '../limits'
import { mergeMeshes, Z_UP, type Placed } from '../mergeMeshes'
import type { Material, RawMesh } from '../RawMesh'
import { readEffect } from './readEffect'
import { readGeometry, type Geometry } from './readGeometry'
import { below, children, Collada, numbersIn, type XmlElement } from './xml'

const UP: Record<string, Matrix4 | undefined> = {
  Z_UP,
  X_UP: new Matrix4().set(0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1),
}

function transformOf(element: XmlElement): Matrix4 {
  const numbers = numbersIn(element)
  const vector = new Vector3().fromArray(numbers)
  const matrix = new Matrix4()
  if (element.name === 'translate') return matrix.makeTranslation(vector)
  if (element.name === 'scale') return matrix.scale(vector)
  if (element.name === 'rotate') return matrix.makeRotationAxis(vector.normalize(), radians(numbers[3]))
  return matrix.fromArray(numbers).transpose()
}

/** COLLADA 1.4 and 1.5. three's ColladaLoader needs a page, and fetches images itself. */
export function readCollada(text: string): RawMesh {
  const file = new Collada(text)
  const geometries = new Map<XmlElement, Geometry>()
  const effects = new Map<string, Material | undefined>()
  const placed: Placed[] = []
  let triangleCount = 0
  let objectCount = 0

  function place(element: XmlElement | undefined, matrix: Matrix4, instance?: XmlElement): void {
    if (!element) return
    if (!geometries.has(element)) geometries.set(element, readGeometry(file, element))
    const geometry = geometries.get(element)!
    checkObjects(++objectCount)
    checkTriangles((triangleCount += geometry.symbols.length))
    const bound = new Map<string, Material | undefined>()
    for (const { attributes } of below(instance, 'bind_material', 'technique_common', 'instance_material')) {
      if (!effects.has(attributes.target)) effects.set(attributes.target, readEffect(file, attributes.target))
      bound.set(attributes.symbol, effects.get(attributes.target))
    }
    placed.push({ mesh: { ...geometry, materials: geometry.symbols.map((symbol) => bound.get(symbol)) }, matrix })
  }

  /** A skinned or morphed mesh is shown at rest. */
  function placeControlled(instance: XmlElement, matrix: Matrix4): void {
    let url = instance.attributes.url
    for (let depth = 0; depth < 2; depth++) {
      const [control] = children(file.find(url, 'controller'), 'skin', 'morph')
      for (const shape of below(control, 'bind_shape_matrix')) matrix = matrix.clone().multiply(transformOf(shape))
      url = control?.attributes.source ?? url
    }
    place(file.find(url, 'geometry'), matrix, instance)
  }

  function visit(node: XmlElement | undefined, parent: Matrix4, path: XmlElement[]): void {
    if (!node) return
    if (path.includes(node)) throw damaged(new Fault('loop'))
    checkObjects(++objectCount)
    const matrix = parent.clone()
    for (const step of children(node, 'matrix', 'translate', 'rotate', 'scale')) matrix.multiply(transformOf(step))
    for (const child of children(node)) {
      const { url } = child.attributes
      if (child.name === 'node') visit(child, matrix, [...path, node])
      if (child.name === 'instance_node') visit(file.find(url, 'node'), matrix, [...path, node])
      if (child.name === 'instance_geometry') place(file.find(url, 'geometry'), matrix, child)
      if (child.name === 'instance_controller') placeControlled(child, matrix)
    }
  }

  const up = UP[below(file.root, 'asset', 'up_axis')[0]?.text.trim()] ?? new Matrix4()
  const scene =
    file.find(below(file.root, 'scene', 'instance_visual_scene')[0]?.attributes.url, 'visual_scene') ??
    below(file.root, 'library_visual_scenes', 'visual_scene')[0]
  visit(scene, up, [])
  if (placed.length === 0)
    for (const geometry of below(file.root, 'library_geometries', 'geometry')) place(geometry, up)
  const notes = [...geometries.values()].flatMap(({ skipped }) => skipped.notes(triangleCount > 0))
  return { ...mergeMeshes(placed), notes }
}
