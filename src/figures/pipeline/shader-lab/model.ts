import { Vector3 } from 'three'
import { rememberLast, vec3 } from '#math'
import { SUPPLIED, suppliedName } from './inputs'
import { DISTANCE, type Params, type UniformValues } from './params'
import { translate, type Translation, type Uniform } from './translate'

export interface Shaders {
  vertex: Translation
  fragment: Translation
}

/** The shaders' own uniforms, each with its numbers: the reader's, else its initialiser's, else some that will show. */
export function ownUniforms({ vertex, fragment }: Shaders, chosen: UniformValues): (Uniform & { value: number[] })[] {
  const byName = new Map([...vertex.uniforms, ...fragment.uniforms].map((uniform) => [uniform.name, uniform]))
  return [...byName.values()]
    .filter(({ name, type }) => !SUPPLIED.has(suppliedName(name)) && type !== 'sampler2D')
    .map((uniform) => {
      const { name, type, initial } = uniform
      const isWhole = /^[biu]/.test(type)
      const given = Object.hasOwn(chosen, name) ? [chosen[name]].flat().map(Number) : initial
      const value = Array.from(
        { length: Number(/\d/.exec(type)?.[0] ?? 1) },
        (_, at) => given[at] ?? given.at(-1) ?? (isWhole ? 1 : 0.5),
      )
      return { ...uniform, value: isWhole ? value.map(Math.round) : value }
    })
}

/** Phong's model where the front of the built-in sphere is, to check a shader against. */
function phongColor(params: Params): number[] {
  const toLight = vec3(params.lightPosition)
    .sub(new Vector3(0, 0, 1 - DISTANCE))
    .normalize()
  // N and V are both +z there, so N · L and R · V are the same number.
  const cosine = Math.max(0, toLight.z)
  return [0, 1, 2].map((channel) =>
    Math.min(
      1,
      params.matAmbient[channel] * params.lightAmbient[channel] +
        params.matDiffuse[channel] * params.lightDiffuse[channel] * cosine +
        params.matSpecular[channel] * params.lightSpecular[channel] * cosine ** params.matShininess,
    ),
  )
}

export const translateBoth = (vertexShader: string, fragmentShader: string): Shaders => ({
  vertex: translate(vertexShader, 'vertex'),
  fragment: translate(fragmentShader, 'fragment'),
})

/** Moving a slider must not translate the shaders again. */
const translateLast = rememberLast(translateBoth)

export function model(params: Params) {
  const shaders = translateLast(params.vertexShader, params.fragmentShader)
  const own = ownUniforms(shaders, params.uniforms)
  return {
    shaders,
    uniformValues: Object.fromEntries(
      own.map(({ name, type, value }) => [
        name,
        type === 'bool' ? value[0] !== 0 : value.length > 1 ? value : value[0],
      ]),
    ),
    untranslated: [...shaders.vertex.obstacles, ...shaders.fragment.obstacles],
    phongColor: phongColor(params),
  }
}

export type Result = ReturnType<typeof model>
