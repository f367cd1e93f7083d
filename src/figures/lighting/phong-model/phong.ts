import { dot3, lengthOf, minus, plus, scaled, tinted, unit, type Vec3 } from '#math'
import type { Params } from './params'

export interface Light {
  position: Vec3
  color: Vec3
}

export const lightsOf = (params: Omit<Params, 'probe'>): Light[] =>
  [
    { position: params.lightPosition, color: params.lightColor },
    { position: params.light2Position, color: params.light2Color },
    { position: params.light3Position, color: params.light3Color },
  ].slice(0, params.lightCount)

/** Every form of attenuation is 1 / (a d² + b d + c) for some (a, b, c). */
export function attenuationFactors({
  attenuation,
  distanceOffset,
  attenuationFactors: own,
}: Omit<Params, 'probe'>): Vec3 {
  const forms: Record<Params['attenuation'], Vec3> = {
    none: [0, 0, 1],
    'inverse-square': [1, 0, 0],
    linear: [0, 1, distanceOffset],
    quadratic: own,
  }
  return forms[attenuation]
}

/** One light's share at a point with unit normal N. The twin of phong.frag.glsl. */
export function lightPoint(point: Vec3, N: Vec3, light: Light, params: Params) {
  const L = unit(minus(light.position, point))
  const V = unit(minus(params.eyePosition, point))
  const nDotL = dot3(N, L)
  const R = plus(scaled(L, -1), N, 2 * nDotL)
  const H = unit(plus(L, V))
  const specularCosine = params.specularModel === 'phong' ? dot3(R, V) : dot3(N, H)

  const distance = lengthOf(minus(light.position, point))
  const [a, b, c] = attenuationFactors(params)
  const attenuationFactor = 1 / Math.max(a * distance ** 2 + b * distance + c, 1e-6)
  const arriving = scaled(light.color, attenuationFactor)

  // A light behind the surface gives no highlight, however near R is to V.
  const highlight = nDotL > 0 && specularCosine > 0 ? specularCosine ** params.shininess : 0
  const diffuse = scaled(tinted(params.kd, arriving), Math.max(nDotL, 0))
  const specular = scaled(tinted(params.ks, arriving), highlight)
  return {
    toLight: L,
    toEye: V,
    reflected: R,
    halfway: H,
    nDotL,
    specularCosine,
    distance,
    attenuationFactor,
    diffuse,
    specular,
  }
}
