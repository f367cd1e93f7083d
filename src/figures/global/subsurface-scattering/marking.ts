import type { Marking, Posed } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const PROFILE = ['scatterDistance', 'radius']
const SLAB = ['material', 'scatterDistance', 'thickness']

/** A share of n walks has a standard error of at most 1 / (2√n). This allows two. */
const counted = { needs: SLAB, error: ({ params }: Posed<Params, Result>): number => 1 / Math.sqrt(params.walks) }

export const marking: Marking<Params, Result> = {
  enclosed: { needs: PROFILE, mistakes: { beyond: ({ values }) => 1 - values.enclosed } },
  profile: {
    needs: PROFILE,
    mistakes: { perRing: ({ params, values }) => values.profile && 2 * Math.PI * params.radius * values.profile },
  },
  enclosedWalks: {
    needs: [...SLAB, 'radius'],
    error: ({ values }) => 1 / Math.sqrt(values.beams[0].exits.length || 1),
  },
  reflected: counted,
  transmitted: counted,
  absorbed: counted,
  unscattered: counted,
  meanFreePath: { needs: ['material', 'scatterDistance'] },
  beerTransmittance: { needs: ['meanFreePath', 'thickness'] },
}
