import type { Marking } from '#core'
import { scaled } from '#math'
import type { Result } from './model'
import { LIGHTS, type Params } from './params'

const ON_MODEL = ['probe', 'model', 'modelUp']
const ATTENUATION = ['attenuation', 'distanceOffset', 'attenuationFactors']
const SPOT = ['spotDirection', 'spotCutoff', 'spotExponent']

// A question names the kind of light, and a light's own colours, only where they are not the usual ones.
const toLight = ({ lightType }: Params): string[] => [
  'point',
  'lightPosition',
  ...(lightType === 'point' ? [] : ['lightType']),
]
const facing = (params: Params): string[] => [...toLight(params), 'normal']
const arriving = (params: Params): string[] => [
  ...toLight(params),
  'light2Position',
  'light3Position',
  ...ATTENUATION,
  ...SPOT,
]
const lit = (params: Params, term: 'Diffuse' | 'Specular'): string[] => [
  ...arriving(params),
  'normal',
  ...LIGHTS.map((light) => light + (params[`${light}${term}`] ? term : 'Color')),
]

function ambient(params: Params): string[] {
  const own = LIGHTS.map((light) => `${light}Ambient` as const).filter((name) => Math.max(...params[name]) > 0)
  return ['ka', 'ambientLight', ...own, ...(own.length > 0 ? arriving(params) : [])]
}
const diffuse = (params: Params): string[] => [...lit(params, 'Diffuse'), 'kd']
const specular = (params: Params): string[] => [
  ...lit(params, 'Specular'),
  'eyePosition',
  'specularModel',
  'ks',
  'shininess',
]

export const marking: Marking<Params, Result> = {
  point: { needs: ON_MODEL, kind: 'point' },
  normal: { needs: ['point', 'model', 'modelUp'], kind: 'direction' },
  toLight: { needs: toLight, kind: 'direction' },
  toEye: { needs: ['point', 'eyePosition'], kind: 'direction' },
  reflected: { needs: facing, kind: 'direction' },
  halfway: { needs: (params) => [...toLight(params), 'eyePosition'], kind: 'direction' },
  nDotL: { needs: facing },
  specularCosine: { needs: (params) => [...facing(params), 'eyePosition', 'specularModel'] },
  distance: { needs: toLight },
  attenuationFactor: { needs: (params) => [...toLight(params), ...ATTENUATION] },
  spotFactor: { needs: (params) => [...toLight(params), ...SPOT] },
  ambient: { needs: ambient, kind: 'color' },
  diffuse: {
    needs: diffuse,
    kind: 'color',
    mistakes: { longL: ({ values }) => scaled(values.diffuse, values.distance ?? 1) },
  },
  specular: {
    needs: specular,
    kind: 'color',
    mistakes: {
      otherModel: ({ params, rerun }) =>
        rerun({ specularModel: params.specularModel === 'phong' ? 'blinn' : 'phong' }).specular,
    },
  },
  color: { needs: (params) => [...diffuse(params), ...specular(params), ...ambient(params)], kind: 'color' },
}
