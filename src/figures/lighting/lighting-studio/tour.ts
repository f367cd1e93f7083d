import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const KEY_ONLY = { fillIntensity: 0, rimIntensity: 0, keyIntensity: 1.2, ambient: 0 }
/** Lights that miss the wall leave it as dark as the subject's shaded side. */
const LOW_KEY = {
  keyLink: 'subject',
  fillLink: 'subject',
  fillIntensity: 0.03,
  ambient: 0.02,
  selected: 'rim',
} as const

export const tour: Tour<Params, Result> = {
  flat: {
    preset: 'flat-frontal',
    shows: [],
    isDone: ({
      params: {
        keyPosition: [x, y, z],
      },
    }) => Math.hypot(x, y) > 0.35 * z,
  },
  key: {
    params: { ...KEY_ONLY, keySoftness: 0.05 },
    controls: ['keySoftness'],
    shows: [],
    isDone: ({ params }) => params.keySoftness >= 0.6,
  },
  fill: {
    params: { ...KEY_ONLY, fillIntensity: 0.2, selected: 'fill' },
    controls: ['fillIntensity'],
    isDone: ({ values }) => Math.abs((values.keyToFill ?? 0) - 2) < 0.25,
  },
  rim: {
    params: { ...LOW_KEY, rimIntensity: 3, rimPosition: [2.7, 0.7, -1.5] },
    controls: ['rimIntensity'],
    shows: [],
    isDone: ({ params }) => params.rimIntensity <= 0.2,
  },
  sum: {
    params: { solo: 'fill', selected: 'fill' },
    controls: ['solo'],
    shows: [],
    isDone: ({ params }) => params.solo === 'none',
  },
  mood: {
    preset: 'time-of-day',
    controls: ['keyTemperature'],
    shows: [],
    isDone: ({ params }) => params.keyTemperature >= 9000,
  },
}
