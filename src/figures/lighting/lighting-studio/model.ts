import type { Assets } from '#assets'
import { blackBody, lengthOf, type Vec3 } from '#math'
import { LIGHTS, type LightName, type Params } from './params'
import { studioParts } from './set'

/** A light has its stated intensity at this distance, whatever its falloff. */
export const REFERENCE_DISTANCE = 3

function lightOf(params: Params, name: LightName) {
  const position = params[`${name}Position`]
  const intensity = params[`${name}Intensity`]
  const falloff = params[`${name}Falloff`]
  return {
    name,
    position,
    intensity,
    falloff,
    color: blackBody(params[`${name}Temperature`]),
    radius: params[`${name}Softness`],
    castsShadows: params[`${name}Shadows`],
    link: params[`${name}Link`],
    // An incident-light meter at the subject, which is at the origin, pointed at the light.
    reading: intensity * (REFERENCE_DISTANCE / Math.max(lengthOf(position), 0.1)) ** falloff,
  }
}

export type Light = ReturnType<typeof lightOf>

export function model(params: Params, assets: Assets) {
  const lights = LIGHTS.map((name) => lightOf(params, name))
  const [key, fill] = lights
  const keyToFill = key.reading > 0 && fill.reading > 0 ? key.reading / fill.reading : null
  return {
    lights,
    parts: studioParts(assets.model!),
    readings: lights.map(({ reading }) => reading),
    colors: lights.map(({ color }): Vec3 => color),
    keyToFill,
    stops: keyToFill && Math.log2(keyToFill),
  }
}

export type Result = ReturnType<typeof model>
