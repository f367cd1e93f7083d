import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const needs = ({ rgb }: Params): string[] =>
  rgb ? ['rgb'] : ['source', 'spectrum', 'wavelength', 'temperature', 'surface']

export const marking: Marking<Params, Result> = {
  xyz: { needs },
  chromaticity: { needs, mistakes: { undivided: ({ values }) => values.xyz.slice(0, 2) } },
  lms: { needs },
  rgb: { needs },
  inGamut: { needs: (params) => [...needs(params), 'gamut'] },
  metamerXyz: { needs: (params) => [...needs(params), 'metamer'] },
}
