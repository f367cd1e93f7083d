import { Vector3 } from 'three'
import { importAgain } from '#core'
import { rememberLast, vec3 } from '#math'
import { BASIC_CODE } from './basicCode'
import type { Binding, Choices } from './binding/standard'
import type * as Extras from './extras'
import { countOf } from './translating/constant'
import { link, type Shaders } from './link'
import { DISTANCE, params as specs, type Params, type UniformValues } from './params'
import { ADJUSTABLE } from './binding/roles'

/** The numbers of one of the shaders' own uniforms: the reader's, else its initialiser's, else some that will show. */
export function ownValue({ name, path, type, initial }: Binding, chosen: UniformValues): number[] {
  const isWhole = /^[biu]/.test(type)
  const key = [name, path].find((one) => Object.hasOwn(chosen, one))
  const given = key ? [chosen[key]].flat().map(Number) : initial
  const value = Array.from({ length: countOf(type) }, (_, at) => given[at] ?? given.at(-1) ?? (isWhole ? 1 : 0.5))
  return isWhole ? value.map(Math.round) : value
}

/** The inputs that have sliders, each with its numbers. */
export const ownUniforms = ({ bindings }: Shaders, chosen: UniformValues): (Binding & { value: number[] })[] =>
  bindings
    .filter(
      ({ role, type, isUsed, holder, isAttribute }) =>
        role === 'own' && ADJUSTABLE.test(type) && (isUsed || !(holder || isAttribute)),
    )
    .map((binding) => ({ ...binding, value: ownValue(binding, chosen) }))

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

/** Moving a slider must not translate the shaders again, so the choices come as text. */
const linkLast = rememberLast(
  (vertex: string, geometry: string, fragment: string, choices: string, extras?: typeof Extras) =>
    link({ vertex, geometry, fragment }, extras, JSON.parse(choices) as Choices),
)

function resultOf(params: Params, extras?: typeof Extras) {
  const choices: Choices = {
    bindings: params.bindings,
    valued: Object.keys(params.uniforms),
    hasOwnTexture: params.texture !== specs.texture.default,
  }
  const shaders = linkLast(
    params.vertexShader,
    params.geometryShader,
    params.fragmentShader,
    JSON.stringify(choices),
    extras,
  )
  const own = ownUniforms(shaders, params.uniforms)
  return {
    shaders,
    uniformValues: Object.fromEntries(
      own.map(({ name, type, value }) => [
        name,
        type === 'bool' ? value[0] !== 0 : value.length > 1 ? value : value[0],
      ]),
    ),
    inputs: shaders.bindings
      .filter(({ isUsed }) => isUsed)
      .map(({ name, type, role, basis }) => ({
        name,
        type,
        role: basis === 'none' ? null : role,
        isGuess: basis === 'guess' || basis === 'doubt',
      })),
    untranslated: shaders.obstacles,
    phongColor: phongColor(params),
  }
}

export type Result = ReturnType<typeof resultOf>

let loaded: typeof Extras | undefined

/** It is there for any shaders but `BASIC_CODE`. */
export const loadedExtras = (): typeof Extras | undefined => loaded

/** What is wrong with `bindings` for these shaders. It stops no drawing, as the reader may be halfway through a renaming. */
export const faults = (params: Params, { shaders }: Result, labels: Record<string, string>): string[] =>
  (shaders.obstacles.length === 0 && loaded?.bindingFaults(params.bindings, shaders.bindings, labels)) || []

export function model(params: Params): Result | Promise<Result> {
  const { vertexShader, geometryShader, fragmentShader, bindings } = params
  const isBasic = [vertexShader, fragmentShader].every((code) => code && BASIC_CODE.includes(code))
  if (isBasic && !geometryShader && Object.keys(bindings).length === 0) return resultOf(params)
  if (loaded) return resultOf(params, loaded)
  return importAgain(() => import('./extras')).then((extras) => resultOf(params, (loaded = extras)))
}
