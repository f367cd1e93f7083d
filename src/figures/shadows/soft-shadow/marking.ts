import type { Marking, Posed } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const SIZES = ['lightSize', 'occluderSize', 'lightDistance', 'receiverDistance']
const AT_PROBE = [...SIZES, 'shape', 'probe']

/** Three standard errors. Only the cells that the outline cuts, about two to a row, are left to chance. */
function jitterError({ params: { method, samples }, values: { visibility } }: Posed<Params, Result>): number {
  return method === 'jittered' && visibility > 0 && visibility < 1 ? (1.5 * Math.sqrt(2 * samples)) / samples ** 2 : 0
}

export const marking: Marking<Params, Result> = {
  umbraWidth: { needs: SIZES, mistakes: { hardShadow: ({ values }) => values.hardWidth } },
  penumbraWidth: { needs: SIZES, mistakes: { bothSides: ({ values }) => 2 * values.penumbraWidth } },
  antumbraWidth: { needs: SIZES },
  visibility: { needs: AT_PROBE, mistakes: { hiddenShare: ({ values }) => 1 - values.visibility } },
  estimate: { needs: [...AT_PROBE, 'method', 'samples'], error: jitterError },
  region: { needs: AT_PROBE },
}
