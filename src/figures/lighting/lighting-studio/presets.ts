import type { Preset } from '#core'
import type { Params } from './params'

const KEY_ONLY = { fillIntensity: 0, rimIntensity: 0 }

export const PRESETS = {
  'three-point': { params: {} },
  'flat-frontal': {
    params: { ...KEY_ONLY, keyPosition: [0, 0.4, 5.2], keyTemperature: 6500, keySoftness: 0.1, ambient: 0.1 },
  },
  'ambient-or-bounce': {
    params: {
      ...KEY_ONLY,
      keyPosition: [0, 2.6, 1.1],
      ambient: 0,
      compare: true,
      bounceIntensity: 0.4,
      bouncePosition: [0, -1.8, 2],
      selected: 'bounce',
    },
  },
  night: {
    params: {
      keyIntensity: 0.45,
      keyTemperature: 14_000,
      keyPosition: [-2.6, 1.8, 0.2],
      keySoftness: 0.1,
      fillIntensity: 0.02,
      fillTemperature: 14_000,
      rimIntensity: 2.5,
      rimTemperature: 14_000,
      bounceIntensity: 0.09,
      bounceTemperature: 1900,
      bounceFalloff: 2,
      bouncePosition: [1.5, -1.3, 0.7],
      eyeIntensity: 0.5,
      ambient: 0,
      haze: 0.015,
    },
  },
  'time-of-day': {
    params: {
      keyIntensity: 1.05,
      keyTemperature: 2700,
      keyPosition: [-2.8, 0.35, 1.5],
      keySoftness: 0.05,
      fillIntensity: 0.3,
      fillTemperature: 16_000,
      fillPosition: [1.4, 2.5, 1],
      fillLink: 'all',
      rimIntensity: 0,
    },
  },
  'planes-of-light': {
    params: {
      keyLink: 'subject',
      fillIntensity: 0.12,
      kickerIntensity: 0.7,
      kickerLink: 'props',
      kickerTemperature: 2800,
      kickerPosition: [2.6, 0.6, -0.6],
      kickerShadows: false,
      bounceIntensity: 0.7,
      bounceLink: 'backdrop',
      bounceTemperature: 16_000,
      bouncePosition: [0.4, -1, -2.2],
      bounceFalloff: 2,
      showThirds: true,
      fillLink: 'subject',
    },
  },
  'negative-light': {
    params: {
      ambient: 0.4,
      keyIntensity: 0.6,
      fillIntensity: -0.35,
      fillTemperature: 6500,
      fillPosition: [3, 0, 0.6],
      rimIntensity: 0,
      kickerIntensity: 1,
      selected: 'fill',
    },
  },
} satisfies Record<string, Preset<Params>>
