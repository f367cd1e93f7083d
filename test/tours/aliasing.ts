import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'

const samplesOf = (hertz) => Array.from({ length: 11 }, (_, index) => Math.cos((2 * Math.PI * hertz * index) / 10))

export const stops = {
  samples: { holds: ({ values }) => expectClose(values.samples, samplesOf(2), 1e-9) },
  alias: {
    holds({ values }) {
      for (const hertz of [1, 9]) expectClose(values.samples, samplesOf(hertz), 1e-9)
    },
    task: (figure) => figure.operate('frequency', 4.5),
  },
  nyquist: {
    holds: ({ values }) => expect(Math.max(...values.samples.map(Math.abs))).toBeLessThan(1e-9),
    task: (figure) => figure.operate('sampleRate', 11),
  },
  wheel: {
    holds: ({ values }) => expect(values.apparentTurns).toBeLessThan(0),
    task: (figure) => figure.operate('sampleRate', 20),
  },
  copies: {
    holds: ({ params, values }) => expect(values.aliasFrequency).toBe(params.sampleRate - params.frequency),
    task: (figure) => figure.drag('Sampling rate', 80, 0),
  },
  prefilter: {
    holds({ params, values }) {
      expect(params.frequency, 'only the edges are too fast').toBeLessThan(values.nyquistFrequency)
      expect(values.aliased).toBe(true)
    },
    task: (figure) => figure.operate('prefilter', 'ideal'),
  },
}
