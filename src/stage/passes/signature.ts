import { Material, type BufferAttribute, type BufferGeometry, type Camera, type Object3D, type Texture } from 'three'
import { declaredUniforms } from '../gl/materials'
import { isOn, type PassData } from './passes'

/**
 * All that decides some pixels, flattened: numbers by value, and GPU objects by identity and version. Equal signatures
 * draw equal pictures, so elements may render as often as they like, and need no memoising.
 */
export type Signature = unknown[]

export const isSameSignature = (a: Signature | undefined, b: Signature): boolean =>
  a?.length === b.length && a.every((entry, index) => Object.is(entry, b[index]))

const revisions = new WeakMap<object, number>()

/** Whatever samples this target is now out of date. */
export function noteDrawnInto(target: object): void {
  revisions.set(target, (revisions.get(target) ?? 0) + 1)
}

/** Links between objects, and what three changes merely by drawing. */
const IGNORED = new Set(['__r3f', '_listeners', 'children', 'parent', 'modelViewMatrix', 'normalMatrix', 'version'])
const DEEPEST = 5

function addFields(signature: Signature, object: object, depth: number): void {
  for (const [name, field] of Object.entries(object)) if (!IGNORED.has(name)) add(signature, field, depth + 1)
}

function add(signature: Signature, value: unknown, depth = 0): void {
  if (typeof value === 'function') return
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return void signature.push(value)
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    signature.push((value as unknown[]).length)
    for (const item of value as unknown[]) add(signature, item, depth)
    return
  }
  const any = value as Record<string, unknown>
  if (any.isTexture) {
    const { version, renderTarget, offset, repeat, rotation } = value as Texture
    signature.push(value, version, revisions.get(renderTarget ?? value), ...offset, ...repeat, rotation)
  } else if (any.isBufferGeometry) {
    const { index, attributes, drawRange } = value as BufferGeometry
    signature.push(value, drawRange.start, drawRange.count, any.instanceCount)
    add(signature, [index, ...Object.values(attributes)])
  } else if (any.isBufferAttribute || any.isInterleavedBufferAttribute) {
    signature.push(value, ((any.data ?? value) as BufferAttribute).version)
  } else if (typeof any.toArray === 'function') {
    add(signature, any.toArray())
  } else if (any.isMaterial || value.constructor === Object) {
    addFields(signature, value, depth)
  } else {
    signature.push(value)
  }
}

export function signatureOf(...values: unknown[]): Signature {
  const signature: Signature = []
  add(signature, values)
  return signature
}

const lensOf = (camera: Camera): unknown[] => [camera.matrixWorld, camera.projectionMatrix]

/** Leaves out what only the listing shows, and uniforms that a program does not declare. */
export function passSignature(pass: PassData, camera: Camera, off: string[]): Signature {
  const signature: Signature = [pass.target, pass.face, pass.tile]
  for (const command of pass.commands) {
    if (command.kind === 'draw') {
      const uniforms = declaredUniforms(command.program).map((name) => command.uniforms[name])
      signature.push(command.program)
      add(signature, [command.parts, uniforms, lensOf(command.camera ?? camera)])
    } else if (command.kind === 'uniform') {
      add(signature, [command.name, isOn(pass, command, off) ? command.value : command.otherwise])
    } else if (isOn(pass, command, off)) {
      add(signature, [command.name, command.args])
    }
  }
  return signature
}

/** A patched shader may read uniforms that are kept anywhere. Lines patch only a define. */
const hasHiddenInputs = (material: unknown): boolean =>
  material instanceof Material &&
  material.onBeforeCompile !== Material.prototype.onBeforeCompile &&
  material.type !== 'LineMaterial'

/** For objects that three draws by itself. */
export function objectsSignature(objects: Object3D[], camera: Camera): Signature {
  const signature = signatureOf(lensOf(camera))
  for (const object of objects) {
    signature.push(object)
    addFields(signature, object, 0)
    if ('material' in object && [object.material].flat().some(hasHiddenInputs)) signature.push(Symbol())
  }
  return signature
}
