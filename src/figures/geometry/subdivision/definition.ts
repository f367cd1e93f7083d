import { defineFigure } from '#core'
import type { Vec3 } from '#math'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const isSimplifying = ({ display }: Params): boolean => display === 'simplify'

export const definition = defineFigure({
  id: 'subdivision',
  chapter: 'geometry',
  params,
  presets: {
    basics: { params: {} },
    masks: { params: { display: 'masks', levels: 1 }, step: 3 },
    loop: { params: { scheme: 'loop', display: 'masks', probe: [-0.15, 0.22, 0.9] }, step: 2 },
    creases: { params: { levels: 3, edits: 'open 1 4; crease 7 2; crease 2 3; crease 3 6; crease 6 7' } },
    'half-edges': { params: { display: 'edit', scheme: 'loop', probe: [-0.3, 0.1, 1] } },
    simplify: { params: { display: 'simplify', model: 'bust', levels: 0, targetFaces: 800 } },
    'shortest-edge': {
      params: { display: 'simplify', model: 'bust', levels: 0, targetFaces: 800, collapseBy: 'length' },
    },
  },
  controls: ['display', 'targetFaces', 'collapseBy', 'scheme', 'levels'],
  incidental: ['probe'],
  relevant: {
    targetFaces: isSimplifying,
    collapseBy: isSimplifying,
    scheme: (all) => !isSimplifying(all) || all.levels > 0,
  },
  implies: { targetFaces: { display: 'simplify' }, collapseBy: { display: 'simplify' } },
  steps: ({ display, scheme }) =>
    display === 'masks' ? ['faces', 'edges', 'vertices', 'connect'].slice(scheme === 'loop' ? 1 : 0) : [],
  values: ['vertexCount', 'faceCount', 'edgeCount', 'extraordinaryCount', 'point', 'valence', 'beta'],
  exercises: {
    'move-a-corner': {
      ask: ['point'],
      given: ['probe'],
      pose(choose) {
        const corner = [0, 1, 2].map(() => choose([0.5, 1, 1.5, 2, 2.5])) as Vec3
        return { model: 'cube', levels: 1, edits: `move 0 ${corner.join(' ')}`, probe: corner }
      },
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
