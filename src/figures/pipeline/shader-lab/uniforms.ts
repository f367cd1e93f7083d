import { Matrix3, Matrix4, type Box3, type Camera, type PerspectiveCamera, type Texture } from 'three'
import type { Uniforms } from '#stage'
import type { Binding } from './binding/standard'
import { countOf } from './translating/constant'
import { speltVariable } from './binding/spelling'
import type { Shaders } from './link'
import { loadedExtras, ownValue } from './model'
import { FRAMES_PER_SECOND, SIZE, type Params } from './params'
import { isPerVertex, type Role } from './binding/roles'
import { lightInWorld, placeOf, shareOf } from './lights'

export interface Setting {
  params: Params
  camera: PerspectiveCamera
  lightCamera: Camera
  box: Box3
  texture: Texture
  textureName: string
  /** What earlier passes drew: shadow maps by the type of sampler, and the rest by role. */
  drawn: Record<string, Texture | null>
}

const CLIP_TO_MAP = new Matrix4().makeScale(0.5, 0.5, 0.5).setPosition(0.5, 0.5, 0.5)

/** For shaders that take the model to be at the eye, the step back from it moves into the projection. */
function lensFor({ bindings, isFarthest }: Shaders, camera: Camera): { view: Matrix4; projectionMatrix: Matrix4 } {
  const { matrixWorldInverse: view, projectionMatrix } = camera
  // The lens that suits the model would show only a patch of a skybox's floor.
  if (isFarthest) return { view, projectionMatrix: new Matrix4().makeScale(0.25, 0.25, 1).multiply(projectionMatrix) }
  if (!bindings.some(({ isAdded }) => isAdded)) return { view, projectionMatrix }
  return {
    view: view.clone().setPosition(0, 0, 0),
    projectionMatrix: projectionMatrix.clone().multiply(new Matrix4().copyPosition(view)),
  }
}

/** The model matrix is the identity, and so is any that is not listed. */
function matrixFor(role: Role, shaders: Shaders, { camera, lightCamera }: Setting): Matrix4 {
  const { view, projectionMatrix } = lensFor(shaders, camera)
  const whole = projectionMatrix.clone().multiply(view)
  const lightMatrix = lightCamera.projectionMatrix.clone().multiply(lightCamera.matrixWorldInverse)
  const matrices: Record<string, Matrix4> = {
    viewMatrix: view,
    modelViewMatrix: view,
    projectionMatrix,
    viewProjectionMatrix: whole,
    modelViewProjectionMatrix: whole,
    normalMatrix: view.clone().setPosition(0, 0, 0),
    lightViewMatrix: lightCamera.matrixWorldInverse,
    lightProjectionMatrix: lightCamera.projectionMatrix,
    lightMatrix,
    shadowMatrix: CLIP_TO_MAP.clone().multiply(lightMatrix),
  }
  const matrix = matrices[role.replace('Inverse', '')] ?? new Matrix4()
  return role.endsWith('Inverse') ? matrix.clone().invert() : matrix
}

function lightVector(binding: Binding, shaders: Shaders, { params, camera }: Setting): number[] {
  const { role, basis } = binding
  if (role === 'lightPosition' && basis === 'name') return [...params.lightPosition, 1]
  const place = placeOf(binding, shaders, lightInWorld(params, camera))
  const isWorld = role.endsWith('World')
  if (role.startsWith('lightPosition'))
    return [...(isWorld ? place : place.applyMatrix4(lensFor(shaders, camera).view)), 1]
  if (!isWorld) place.transformDirection(camera.matrixWorldInverse)
  if (role === 'halfVector') place.z += 1
  return [...place.normalize().multiplyScalar(role.startsWith('lightDirection') ? -1 : 1), 0]
}

/** At least as many numbers as the input's type holds. */
function numbersFor(binding: Binding, shaders: Shaders, setting: Setting): number[] {
  const { role, type, name } = binding
  const { params, camera, box, texture } = setting
  if (role === 'own' && (binding.initial.length > 0 || !type.startsWith('mat')))
    return ownValue(binding, params.uniforms)
  if (type === 'mat4') return matrixFor(role, shaders, setting).toArray()
  if (type === 'mat3') return new Matrix3().setFromMatrix4(matrixFor(role, shaders, setting)).toArray()
  if (type.startsWith('mat')) return Array.from({ length: 16 }, (_, at) => Number(at % (Number(type.at(-1)) + 1) === 0))
  if (/^(lightPosition|lightDirection|toLight|halfVector)/.test(role)) return lightVector(binding, shaders, setting)

  const term = (['Ambient', 'Diffuse', 'Specular'] as const).find((one) =>
    role.toLowerCase().includes(one.toLowerCase()),
  )
  if (term) {
    const material = params[`mat${term}`]
    if (role.startsWith('mat')) return [...material, 1]
    const share = shareOf(binding, shaders)
    return [
      ...params[`light${term}`].map((light, at) => share * light * (role.endsWith('Product') ? material[at] : 1)),
      1,
    ]
  }
  const lit = shaders.bindings.filter(
    (one) => one.isUsed && one.isLit && one.name !== one.path && /^(light|toLight)/.test(one.role),
  )
  const { width, height } = texture.image as HTMLCanvasElement
  const numbers: Partial<Record<Role, number[]>> = {
    cameraPosition: [...camera.position, 1],
    cameraPositionEye: [0, 0, 0, 1],
    cameraRight: camera.matrixWorld.elements.slice(0, 4),
    cameraUp: camera.matrixWorld.elements.slice(4, 8),
    boundingBoxMin: [...box.min, 1],
    boundingBoxMax: [...box.max, 1],
    viewport: type.endsWith('4') && /viewport/i.test(name) ? [0, 0, SIZE, SIZE] : [SIZE, SIZE, 1, 1],
    mousePosition: [...params.pixel, ...params.pixel],
    textureSize: [width, height, 1, 1],
    texelSize: [1 / SIZE, 1 / SIZE, SIZE, SIZE],
    sampleKernel: binding.initial,
    matShininess: [params.matShininess],
    time: [params.time],
    timeStep: [1 / FRAMES_PER_SECOND],
    frame: [Math.round(params.time * FRAMES_PER_SECOND)],
    lightCount: [Math.max(1, lit.filter(({ path }) => path === lit[0].path).length)],
    near: [camera.near],
    far: [camera.far],
    one: [1, 1, 1, 1],
  }
  return numbers[role] ?? [0, 0, 0, 0]
}

/** A value for each uniform, as three wants it: an object for a struct, and one flat list for an array of numbers. */
export function uniformsFor(shaders: Shaders, setting: Setting): Uniforms {
  const uniforms: Uniforms = {}
  let others = 0
  function valueOf(binding: Binding): unknown[] {
    const { role, type, isUsed, keys } = binding
    if (!type.startsWith('sampler')) return numbersFor(binding, shaders, setting).slice(0, countOf(type))
    if (role === 'shadowMap') return [setting.drawn[type]]
    const isLater = keys.some((key) => typeof key === 'number' && key > 0)
    if (type === 'sampler2D' && (!isUsed || (role === 'texture' && !isLater))) return [setting.texture]
    if (role.startsWith('scene')) return [setting.drawn[role]]
    const own = role === 'texture' ? 'otherTexture' : role
    return [loadedExtras()!.imageFor(own, type, own === 'otherTexture' ? others++ : 0, setting.textureName)]
  }

  for (const binding of shaders.bindings) {
    if (isPerVertex(binding.role) || (!binding.isUsed && !binding.holder)) continue
    const value = valueOf(binding)
    const keys = binding.keys.map((key) => (typeof key === 'number' ? key : speltVariable(key)))
    const isElement = typeof keys.at(-1) === 'number'
    if (isElement) keys.pop()
    const last = keys.pop()!
    const holder = keys.reduce(
      (outer, key) => (Object.hasOwn(outer, key) ? outer[key] : (outer[key] = {})) as Uniforms,
      uniforms,
    )
    holder[last] = isElement ? [...((holder[last] as unknown[]) ?? []), ...value] : value.length > 1 ? value : value[0]
  }
  return uniforms
}
