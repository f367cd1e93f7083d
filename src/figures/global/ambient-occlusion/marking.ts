import type { Marking, Posed } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const AT_POINT = ['spheres', 'point', 'normal', 'falloff', 'distance']
const BY_RAYS = [...AT_POINT, 'rays', 'sampling']

/** Three standard errors of the reference's 4096 evenly spread rays, whose error falls as the power ¾. */
const REFERENCE_ERROR = 1.5 / 4096 ** 0.75

/** Three standard errors of the share of the probe's rays that are blocked. */
const shareError = ({ params, values: { reference } }: Posed<Params, Result>): number =>
  3 * Math.sqrt((reference * (1 - reference)) / params.rays)

const sinesOf = ({ params, values: { point } }: Posed<Params, Result>): number[] =>
  params.spheres.map(([x, y, z, radius]) => radius / Math.hypot(x - point[0], y - point[1], z - point[2]))

export const marking: Marking<Params, Result> = {
  occlusion: { needs: BY_RAYS, error: shareError },
  blockedRays: { needs: BY_RAYS, kind: 'count', error: (posed) => posed.params.rays * shareError(posed) },
  reference: {
    needs: AT_POINT,
    error: () => REFERENCE_ERROR,
    mistakes: { countedTwice: ({ values }) => values.formFactorSum },
  },
  formFactors: { needs: AT_POINT, mistakes: { noCosine: (posed) => sinesOf(posed).map((sine) => sine ** 2) } },
  formFactorSum: {
    needs: AT_POINT,
    mistakes: {
      noCosine: (posed) => sinesOf(posed).reduce((sum, sine) => sum + sine ** 2, 0),
      notSquared: (posed) => sinesOf(posed).reduce((sum, sine) => sum + sine, 0),
    },
  },
  point: { needs: ['spheres', 'probe'], kind: 'point' },
  normal: { needs: ['spheres', 'probe'], kind: 'direction' },
}
