import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { presets } from './presets'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'composition',
  chapter: 'lighting',
  params,
  presets,
  controls: ['overlay', 'format'],
  relevant: {
    figurePosition: ({ showFigure }) => showFigure,
    grovePosition: ({ grove }) => grove !== 'none',
  },
  incidental: ['overlay'],
  values: ['treePoint', 'thirdsDistance', 'leadingLines', 'positiveShare', 'weights', 'centres', 'balancePoint'],
  exercises: {
    balance: {
      ask: ['balancePoint'],
      given: ['weights', 'centres'],
      pose: (choose): Partial<Params> => ({
        overlay: 'none',
        treePosition: [choose([-6, -4.5, -3, 3, 4.5, 6]), choose([-6, -2, 1])],
        figurePosition: [choose([-1.5, 0, 1.5]), 6],
        grovePosition: [choose([-14, -9, 9, 14]), choose([-16, -24])],
        accent: choose([0, 0.5, 1]),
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
