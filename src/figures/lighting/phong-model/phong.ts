import { dot3, lengthOf, minus, plus, radians, scaled, specularCosineOf, tinted, unit, type Vec3 } from '#math'
import { LIGHTS, type Params } from './params'

export interface Light {
  /** For a directional light, the direction towards it. */
  position: Vec3
  /** The unit axis of a spot light's cone. */
  axis: Vec3
  ambient: Vec3
  diffuse: Vec3
  specular: Vec3
}

export const lightsOf = (params: Omit<Params, 'probe'>): Light[] =>
  LIGHTS.slice(0, params.lightCount).map((name) => ({
    position: params[`${name}Position`],
    axis: unit((name === 'light' && params.spotDirection) || scaled(params[`${name}Position`], -1)),
    ambient: params[`${name}Ambient`],
    diffuse: params[`${name}Diffuse`] ?? params[`${name}Color`],
    specular: params[`${name}Specular`] ?? params[`${name}Color`],
  }))

export const hasOwnAmbient = (params: Params): boolean =>
  lightsOf(params).some(({ ambient }) => Math.max(...ambient) > 0)

/** As in OpenGL: nothing outside the cone, and inside it a power of the cosine from its axis. */
function spotFactorOf(cosine: number, { spotCutoff, spotExponent }: Params): number {
  return cosine >= Math.cos(radians(spotCutoff)) ? cosine ** spotExponent : 0
}

/** Every form of attenuation is 1 / (a d² + b d + c) for some (a, b, c). A directional light has none. */
export function attenuationFactors({
  lightType,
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
  return forms[lightType === 'directional' ? 'none' : attenuation]
}

/** One light's share at a point with unit normal N. The twin of phong.frag.glsl. */
export function lightPoint(point: Vec3, N: Vec3, light: Light, params: Params) {
  const isDirectional = params.lightType === 'directional'
  const L = unit(isDirectional ? light.position : minus(light.position, point))
  const V = unit(minus(params.eyePosition, point))
  const nDotL = dot3(N, L)
  const R = plus(scaled(L, -1), N, 2 * nDotL)
  const H = unit(plus(L, V))
  const specularCosine = specularCosineOf(params.specularModel, N, L, V)

  const distance = lengthOf(minus(light.position, point))
  const [a, b, c] = attenuationFactors(params)
  const attenuationFactor = 1 / Math.max(a * distance ** 2 + b * distance + c, 1e-6)
  const spotFactor = params.lightType === 'spot' ? spotFactorOf(-dot3(L, light.axis), params) : 1
  const arriving = attenuationFactor * spotFactor

  // A light behind the surface gives no highlight, however near R is to V.
  const highlight = nDotL > 0 && specularCosine > 0 ? specularCosine ** params.shininess : 0
  const ambient = scaled(tinted(params.ka, light.ambient), arriving)
  const diffuse = scaled(tinted(params.kd, light.diffuse), arriving * Math.max(nDotL, 0))
  const specular = scaled(tinted(params.ks, light.specular), arriving * highlight)
  return {
    toLight: L,
    toEye: V,
    reflected: R,
    halfway: H,
    nDotL,
    specularCosine,
    distance: isDirectional ? null : distance,
    attenuationFactor,
    spotFactor,
    ambient,
    diffuse,
    specular,
  }
}
