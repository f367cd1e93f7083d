import { defineFigure } from '#core'
import { marking } from './marking'
import { MOST_NET_STEPS, params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'integrators',
  chapter: 'animation',
  params,
  presets: {
    basics: { params: {} },
    implicit: { params: { method: 'implicit-euler', stepSize: 0.15 } },
    symplectic: { params: { method: 'symplectic-euler', stepSize: 0.4, stepCount: 96 } },
    rk4: { params: { method: 'rk4', stepSize: 0.6, stepCount: 30 } },
    chain: { params: { system: 'chain', method: 'verlet', stiffness: 3, stepSize: 0.08, stepCount: 190 } },
    cloth: { params: { system: 'cloth', method: 'symplectic-euler', damping: 0.1, stepSize: 0.05, stepCount: 150 } },
    explosion: {
      params: {
        system: 'cloth',
        method: 'symplectic-euler',
        damping: 0.1,
        stepSize: 0.072,
        stepCount: 150,
        release: 20,
      },
    },
  },
  rules: {
    netSteps: {
      params: ['stepCount', 'system'],
      holds: ({ system, stepCount }) => system === 'spring' || stepCount <= MOST_NET_STEPS,
    },
  },
  controls: ['method', 'stepSize', 'system'],
  incidental: ['stepCount', 'start'],
  relevant: { start: ({ system }) => system === 'spring', release: ({ system }) => system !== 'spring' },
  values: ['energyRatio', 'position', 'velocity', 'error'],
  exercises: {
    'two-steps': {
      ask: ['position', 'velocity'],
      given: ['method', 'stiffness', 'start', 'stepSize', 'stepCount'],
      pose: (choose) => ({
        method: choose(['explicit-euler', 'symplectic-euler']),
        stiffness: choose([1, 2, 3, 4, 5]),
        start: choose([1, 2, 4, 5, 10]),
        stepSize: choose([0.1, 0.2, 0.5]),
        stepCount: 2,
      }),
    },
  },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
