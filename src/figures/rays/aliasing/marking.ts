import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const RATES = ['frequency', 'sampleRate']

export const marking: Marking<Params, Result> = {
  aliasFrequency: { needs: RATES, mistakes: { remainder: ({ params }) => params.frequency % params.sampleRate } },
  nyquistFrequency: { needs: ['sampleRate'], mistakes: { nyquistRate: ({ params }) => 2 * params.frequency } },
  aliased: { needs: [...RATES, 'signal', 'prefilter'] },
  apparentTurns: {
    needs: [...RATES, 'spokes', 'prefilter'],
    mistakes: { oneSpoke: ({ params, values }) => values.apparentTurns * params.spokes },
  },
  samples: { needs: [...RATES, 'signal', 'prefilter', 'phase'] },
}
