import type { Marking } from '#core'
import { integrandAt } from './densities'
import type { Result } from './model'
import type { Params } from './params'

const SETTING = ['power', 'pdfPower', 'secondPeak', 'sampler']

export const marking: Marking<Params, Result> = {
  estimate: { needs: [...SETTING, 'samples', 'seed'] },
  rejectedCount: { needs: ['pdfPower', 'sampler', 'samples', 'seed'] },
  standardError: { needs: [...SETTING, 'samples'] },
  variance: {
    needs: SETTING,
    mistakes: { meanSquare: ({ values }) => values.variance !== null && values.variance + 1 },
  },
  sample: {
    needs: ['pdfPower', 'u'],
    listsHidden: true,
    mistakes: { forwards: ({ params }) => params.u ** (params.pdfPower + 1) },
  },
  contribution: {
    needs: [...SETTING, 'u'],
    listsHidden: true,
    mistakes: { undivided: ({ params, values }) => integrandAt(params, values.sample) },
  },
}
