import type { Marking, Posed } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const PATHS = ['method', 'maxBounces', 'pathFilter', 'termAlone', 'gloss', 'aperture', 'pixel']

/** Where no path happens to find light, there is no spread to go by, and the very samples matter. */
const SAMPLED = { needs: [...PATHS, 'sampling', 'samples', 'seed'] }

const error = ({ values }: Posed<Params, Result>): number => 3 * values.standardError

const without = ({ radiance }: Result, term: number[]): number[] => radiance.map((one, channel) => one - term[channel])

export const marking: Marking<Params, Result> = {
  radiance: {
    ...SAMPLED,
    kind: 'color',
    error,
    mistakes: {
      bounceShort: ({ values }) => without(values, values.terms.at(-1)!),
      noEmission: ({ values }) => without(values, values.terms[0]),
      lastTerm: ({ values }) => values.terms.at(-1),
    },
  },
  terms: { ...SAMPLED, error },
  pathTypes: SAMPLED,
  emission: { needs: ['pixel'], kind: 'color' },
  reflectance: { needs: ['pixel'], kind: 'color' },
}
