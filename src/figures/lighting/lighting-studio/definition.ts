import { defineFigure } from '#core'
import type { Vec3 } from '#math'
import { PRESETS } from './presets'
import { marking } from './marking'
import { FIELDS, LIGHTS, params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'lighting-studio',
  chapter: 'lighting',
  params,
  presets: PRESETS,
  controls: [
    'selected',
    ...LIGHTS.flatMap((light) =>
      (['Intensity', 'Temperature', 'Softness'] as const).map((field) => `${light}${field}` as const),
    ),
  ],
  relevant: Object.fromEntries(
    LIGHTS.flatMap((light) => FIELDS.map((field) => [light + field, ({ selected }: Params) => selected === light])),
  ),
  incidental: ['selected', 'showThirds'],
  values: ['readings', 'colors', 'keyToFill', 'stops'],
  exercises: {
    'key-to-fill': {
      ask: ['keyToFill', 'stops'],
      given: ['keyIntensity', 'keyPosition', 'fillIntensity', 'fillPosition'],
      pose: (choose) => ({
        keyIntensity: choose([1, 1.5, 2]),
        keyPosition: [-2, 1, 2] as Vec3,
        keyFalloff: 2,
        fillIntensity: choose([0.5, 1]),
        fillPosition: choose<Vec3>([
          [2, 1, 2],
          [4, 2, 4],
          [3, 0, 4],
        ]),
        fillFalloff: 2,
      }),
    },
    'two-falloffs': {
      isByNameOnly: true,
      ask: ['keyToFill', 'stops'],
      given: ['keyIntensity', 'keyPosition', 'fillIntensity', 'fillPosition'],
      pose: (choose): Partial<Params> => ({
        keyIntensity: choose([1, 1.5, 2, 2.5, 3, 3.5]),
        keyPosition: choose<Vec3>([
          [-2, 1, 2],
          [-1.2, 0, 1.6],
          [-1.5, 0, 2],
          [-2.4, 0, 3.2],
        ]),
        keyFalloff: 2,
        fillIntensity: choose([0.2, 0.3, 0.5, 0.7, 0.8]),
        fillPosition: choose<Vec3>([
          [2, 1, 2],
          [1.5, 0, 2],
          [3, 0, 4],
          [2.4, 0, 3.2],
        ]),
        fillFalloff: 1,
      }),
    },
  },
  drawers: ['shader'],
  layout: { pictures: 2 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
