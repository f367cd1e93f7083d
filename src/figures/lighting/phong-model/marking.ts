import type { Marking } from '#core'
import { scaled } from '#math'
import type { Result } from './model'
import type { Params } from './params'

const ON_MODEL = ['probe', 'model', 'modelUp']
const TO_LIGHT = ['point', 'lightPosition']
const FACING = [...TO_LIGHT, 'normal']
const ATTENUATION = ['attenuation', 'distanceOffset', 'attenuationFactors']
const LIGHTS = [
  ...FACING,
  'lightColor',
  'light2Position',
  'light2Color',
  'light3Position',
  'light3Color',
  ...ATTENUATION,
]
const AMBIENT = ['ka', 'ambientLight']
const DIFFUSE = [...LIGHTS, 'kd']
const SPECULAR = [...LIGHTS, 'eyePosition', 'specularModel', 'ks', 'shininess']

export const marking: Marking<Params, Result> = {
  point: { needs: ON_MODEL, kind: 'point' },
  normal: { needs: ['point', 'model', 'modelUp'], kind: 'direction' },
  toLight: { needs: TO_LIGHT, kind: 'direction' },
  toEye: { needs: ['point', 'eyePosition'], kind: 'direction' },
  reflected: { needs: FACING, kind: 'direction' },
  halfway: { needs: [...TO_LIGHT, 'eyePosition'], kind: 'direction' },
  nDotL: { needs: FACING },
  specularCosine: { needs: [...FACING, 'eyePosition', 'specularModel'] },
  distance: { needs: TO_LIGHT },
  attenuationFactor: { needs: [...TO_LIGHT, ...ATTENUATION] },
  ambient: { needs: AMBIENT, kind: 'color' },
  diffuse: {
    needs: DIFFUSE,
    kind: 'color',
    mistakes: { longL: ({ values }) => scaled(values.diffuse, values.distance) },
  },
  specular: {
    needs: SPECULAR,
    kind: 'color',
    mistakes: {
      otherModel: ({ params, rerun }) =>
        rerun({ specularModel: params.specularModel === 'phong' ? 'blinn' : 'phong' }).specular,
    },
  },
  color: { needs: [...DIFFUSE, ...SPECULAR, ...AMBIENT], kind: 'color' },
}
