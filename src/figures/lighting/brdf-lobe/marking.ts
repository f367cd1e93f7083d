import type { Marking } from '#core'
import type { Result } from './model'
import { isPlain, type Params } from './params'

const LOBE = ['brdf', 'kd', 'ks', 'shininess', 'normalization', 'roughness', 'roughnessY', 'f0', 'incidence']
const VALUE = [...LOBE, 'viewAngle', 'piIn']

export const marking: Marking<Params, Result> = {
  value: {
    needs: VALUE,
    mistakes: {
      noPi: ({ params, values }) =>
        params.piIn === 'brdf' && !isPlain(params) ? values.value + params.kd * (1 - 1 / Math.PI) : undefined,
      notNormalised: ({ params, rerun }) => (isPlain(params) ? undefined : rerun({ normalization: 'none' }).value),
      mirrorForHalf: ({ params, rerun }) => (params.brdf === 'blinn' ? rerun({ brdf: 'phong' }).value : undefined),
    },
  },
  reversed: { needs: VALUE },
  reciprocal: { needs: [...LOBE, 'viewAngle'] },
  albedo: { needs: LOBE },
  measuredValue: { needs: ['measured', 'incidence', 'viewAngle', 'piIn'], kind: 'color' },
  measuredAlbedo: { needs: ['measured', 'incidence'] },
}
