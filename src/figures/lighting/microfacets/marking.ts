import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const ROUGHNESS = ['distribution', 'alpha']
const ANGLES = ['halfAngle', 'viewAngle']

export const marking: Marking<Params, Result> = {
  density: {
    needs: [...ROUGHNESS, 'halfAngle'],
    mistakes: {
      noPi: ({ values }) => Math.PI * values.density,
      squaredTwice: ({ params, rerun }) => rerun({ alpha: params.alpha ** 2 }).density,
    },
  },
  fresnel: { needs: ['material', ...ANGLES] },
  masking: { needs: [...ROUGHNESS, ...ANGLES] },
  specular: { needs: [...ROUGHNESS, 'material', ...ANGLES], kind: 'color' },
  albedo: { needs: [...ROUGHNESS, 'viewAngle'] },
}
