import { param, type ParamsOf, type VectorParam } from '#core'
import type { Vec3 } from '#math'

const coefficient = (value: Vec3): VectorParam<Vec3> => param.vector(value, { min: 0, max: 1, isColor: true })
const intensity = (value: Vec3): VectorParam<Vec3> => param.vector(value, { min: 0, max: 1000, isColor: true })
/** Null stands for the light's one colour. */
const ownIntensity = param.vector<Vec3 | null>(null, { min: 0, max: 1000, isColor: true })

export const params = {
  specularModel: param.choice('phong', ['phong', 'blinn']),
  shininess: param.number(16, { min: 0, max: 1000, slider: [1, 128], step: 1 }),
  term: param.choice('all', ['all', 'ambient', 'diffuse', 'specular']),
  ka: coefficient([0.4, 0.06, 0.05]),
  kd: coefficient([0.65, 0.12, 0.08]),
  ks: coefficient([0.6, 0.6, 0.6]),
  ambientLight: intensity([0.7, 0.7, 0.7]),
  lightPosition: param.vector<Vec3>([-1.7, 1.9, 2.1]),
  lightColor: intensity([1, 1, 1]),
  lightAmbient: intensity([0, 0, 0]),
  lightDiffuse: ownIntensity,
  lightSpecular: ownIntensity,
  lightType: param.choice('point', ['point', 'directional', 'spot']),
  spotDirection: param.vector<Vec3 | null>(null),
  spotCutoff: param.number(14, { min: 0, max: 90, step: 1, unit: '°' }),
  spotExponent: param.number(0, { min: 0, max: 1000, slider: [0, 128], step: 1 }),
  lightCount: param.integer(1, { min: 1, max: 3, stops: [1, 2, 3] }),
  light2Position: param.vector<Vec3>([2.3, 0.1, 1.4]),
  light2Color: intensity([0, 0.9, 0]),
  light2Ambient: intensity([0, 0, 0]),
  light2Diffuse: ownIntensity,
  light2Specular: ownIntensity,
  light3Position: param.vector<Vec3>([-1.7, -0.3, 2]),
  light3Color: intensity([0, 0, 1]),
  light3Ambient: intensity([0, 0, 0]),
  light3Diffuse: ownIntensity,
  light3Specular: ownIntensity,
  attenuation: param.choice('none', ['none', 'inverse-square', 'linear', 'quadratic']),
  distanceOffset: param.number(0.5, { min: 0, max: 1000, slider: [0, 4], step: 0.1 }),
  attenuationFactors: param.vector<Vec3>([0.1, 0.2, 0.5], { min: 0 }),
  eyePosition: param.vector<Vec3>([1.1, 2.1, 2.7]),
  probe: param.vector<Vec3>([0.02, 0.74, 0.67]),
  point: param.vector<Vec3 | null>(null),
  normal: param.vector<Vec3 | null>(null),
  blocker: param.boolean(false),
  srgb: param.boolean(false),
  model: param.model('sphere'),
  modelUp: param.modelUp(),
}

export const LIGHTS = ['light', 'light2', 'light3'] as const

export type Params = ParamsOf<typeof params>

export const isPosed = ({ point, normal }: Params): boolean => point !== null || normal !== null
