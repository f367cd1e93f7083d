import { defineFigure } from '#core'
import type { Vec3 } from '#math'
import { PRESETS } from './presets'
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
  },
  drawers: ['shader'],
  layout: { pictures: 2 },
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
