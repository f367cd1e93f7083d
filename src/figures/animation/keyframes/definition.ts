import { defineFigure } from '#core'
import type { Vec2 } from '#math'
import { marking } from './marking'
import { haveOwnTimes, params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const keysAt = (times: number[], values: number[]): Vec2[] => times.map((time, index) => [time, values[index]])

export const definition = defineFigure({
  id: 'keyframes',
  chapter: 'animation',
  params,
  presets: {
    basics: { params: {} },
    step: { params: { interpolation: 'step' } },
    linear: { params: { interpolation: 'linear' } },
    ease: { params: { interpolation: 'ease', time: 1.15 } },
    overshoot: { params: { keys: keysAt([0, 0.7, 3.3, 4], [2.5, 0, 0, 2.5]), time: 2 } },
    'squash-and-stretch': {
      params: {
        keys: keysAt([0, 0.6, 1, 1.4, 1.9, 2.4, 2.8, 3.15, 3.6], [2.5, 1.6, -0.4, 1.3, 1.9, 1.3, -0.3, 0.8, 1.2]),
        squash: true,
        time: 1,
      },
    },
  },
  rules: { ownTimes: { params: ['keys'], holds: ({ keys }) => haveOwnTimes(keys) } },
  controls: ['interpolation', 'squash'],
  incidental: ['time', 'ghosts'],
  values: ['value', 'velocity', 'weights', 'overshoot'],
  exercises: {
    'in-between': {
      ask: ['value'],
      given: ['interpolation', 'keys', 'time'],
      pose: (choose) => ({
        keys: keysAt([0, 1, 2, 3], [choose([0, 1, 2]), choose([4, 5, 7, 8]), choose([3, 6, 9, 10]), choose([0, 1, 2])]),
        time: choose([1.25, 1.5, 1.75]),
      }),
    },
  },
  marking,
  tour,
  layout: { pictures: 2 },
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
