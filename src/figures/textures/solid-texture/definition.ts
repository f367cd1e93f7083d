import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const among =
  (...patterns: Params['pattern'][]) =>
  ({ pattern }: Params): boolean =>
    patterns.includes(pattern)
const HALF_CUT: Partial<Params> = { model: 'sphere', cut: 0.35, cutNormal: [0.2, 1, 0.7], probe: [0.1, 0.4, 0.3] }

export const definition = defineFigure({
  id: 'solid-texture',
  chapter: 'textures',
  params,
  presets: {
    wood: { params: {} },
    marble: { params: { ...HALF_CUT, pattern: 'marble', frequency: 1.6, amount: 1.1, octaves: 5 } },
    turbulence: { params: { ...HALF_CUT, pattern: 'turbulence', frequency: 2.5, octaves: 5 } },
    threshold: { params: { pattern: 'threshold', frequency: 3 } },
    stripes: {
      params: {
        pattern: 'stripes',
        frequency: 3,
        model: 'knot',
        cut: 0.25,
        cutNormal: [0, 0, 1],
        probe: [0.3, 0.5, 0.25],
      },
    },
    ramp: { params: { pattern: 'ramp', model: 'torus', cut: 0.3, cutNormal: [1, 0, 0.4], probe: [0.4, 0.6, 0] } },
  },
  rules: { normal: { params: ['cutNormal'], holds: ({ cutNormal }) => Math.hypot(...cutNormal) > 1e-9 } },
  controls: ['pattern', 'frequency', 'amount', 'threshold', 'cut'],
  incidental: ['probe', 'cut', 'cutNormal', 'lighting', 'seed'],
  relevant: {
    frequency: ({ pattern }) => pattern !== 'ramp',
    amount: among('wood', 'marble'),
    threshold: among('threshold'),
    octaves: among('turbulence', 'wood', 'marble'),
    seed: among('threshold', 'turbulence', 'wood', 'marble'),
  },
  steps: () => ['surface', 'count', 'cap'],
  values: ['point', 'noise', 'value', 'color'],
  exercises: {
    rings: {
      ask: ['value'],
      given: ['point', 'frequency'],
      pose(choose): Partial<Params> {
        const [x, z] = choose([
          [0.3, 0.4],
          [0.6, 0.8],
          [0.45, 0.6],
          [-0.4, 0.3],
        ])
        return {
          pattern: 'wood',
          amount: 0,
          model: 'cube',
          cut: 1.8,
          frequency: choose([2.5, 3.4, 4.6]),
          probe: [x, 1, z],
        }
      },
    },
    'turbulent-rings': {
      isByNameOnly: true,
      ask: ['value'],
      given: ['point', 'frequency', 'amount', 'noise'],
      pose: (choose): Partial<Params> => ({
        pattern: 'wood',
        cut: 1.8,
        cutNormal: [1, 1, 1],
        frequency: choose([2, 3, 4, 5, 6]),
        amount: choose([0.5, 1, 2]),
        probe: choose<Params['probe']>([
          [0.3, 1, 0.4],
          [0.6, 1, 0.8],
          [-0.45, 1, 0.6],
          [1, 0.5, 0.75],
          [0.75, 0.25, 1],
        ]),
      }),
    },
  },
  drawers: ['calls', 'shader', 'history'],
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
