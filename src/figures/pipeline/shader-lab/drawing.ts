import { BufferAttribute, BufferGeometry, Matrix4, NoColorSpace, Vector3, type Camera, type Texture } from 'three'
import { toTexture, type Model, type Picture } from '#assets'
import type { Uniforms } from '#stage'
import { attributeFor, suppliedName } from './inputs'
import { ownUniforms, type Shaders } from './model'
import { SIZE, type Params } from './params'

/** The model inside the unit sphere, with its attributes under the names that the vertex shader gave them. */
export function geometryFor({ geometry, fit }: Model, names: string[]): BufferGeometry {
  const own = geometry.clone().applyMatrix4(fit)
  const point = new Vector3()
  let reach = 1e-9
  for (let vertex = 0; vertex < own.attributes.position.count; vertex++)
    reach = Math.max(reach, point.fromBufferAttribute(own.attributes.position, vertex).length())
  own.scale(1 / reach, 1 / reach, 1 / reach).computeBoundingBox()
  if (!own.hasAttribute('color'))
    own.setAttribute('color', new BufferAttribute(new Float32Array(3 * own.attributes.position.count).fill(0.8), 3))
  for (const name of names) {
    const attribute = attributeFor(name)
    if (attribute) own.setAttribute(name, own.attributes[attribute])
  }
  return own
}

/** Texels as they are stored, which is what a course's shader expects. */
export const rawTexture = (picture: Picture): Texture =>
  picture.radiance?.() ?? Object.assign(toTexture(picture.withAlpha ?? picture), { colorSpace: NoColorSpace })

/** A value for each uniform that the shaders declare. The model matrix is the identity. */
export function uniformsFor(
  shaders: Shaders,
  params: Params,
  camera: Camera,
  { boundingBox }: BufferGeometry,
  texture: Texture,
): Uniforms {
  const { matrixWorldInverse: view, projectionMatrix } = camera
  const whole = projectionMatrix.clone().multiply(view)
  const matrices = {
    modelMatrix: new Matrix4(),
    viewMatrix: view,
    projectionMatrix,
    modelViewMatrix: view,
    viewProjectionMatrix: whole,
    modelViewProjectionMatrix: whole,
  }
  const supplied: Uniforms = {
    ...params,
    ...matrices,
    ...Object.fromEntries(
      Object.entries(matrices).map(([name, matrix]) => [`${name}Inverse`, matrix.clone().invert()]),
    ),
    boundingBoxMin: boundingBox!.min,
    boundingBoxMax: boundingBox!.max,
    viewport: [SIZE, SIZE],
    mousePosition: params.pixel,
  }
  const own = new Map(
    ownUniforms(shaders, params.uniforms).map(({ name, value }) => [name, value.length > 1 ? value : value[0]]),
  )
  const valueOf = (name: string, type: string): unknown => {
    if (type === 'sampler2D') return texture
    const value = own.get(name) ?? supplied[suppliedName(name)]
    return !own.has(name) && type === 'vec4' ? [...(value as number[]), 1] : value
  }
  // The stage wants a value for every declaration, even one that the shader never reads.
  const unread = `${shaders.vertex.code}${shaders.fragment.code}`.matchAll(/\buniform\s+(?:\w+p\s+)?\w+\s+(\w+)/g)
  const values = Object.fromEntries(
    [...shaders.vertex.uniforms, ...shaders.fragment.uniforms].map(({ name, type }) => [name, valueOf(name, type)]),
  )
  return { ...Object.fromEntries([...unread].map(([, name]) => [name, 0])), ...values }
}
