import { defineFigure, isSame } from '#core'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const AT_THE_FLOOR: Partial<Params> = {
  projectorPosition: [-1.35, 0.7, 0.1],
  projectorTarget: [-1.6, 0, 1.4],
  probe: [-0.6, 2.1, -2],
  fovy: 42,
}

export const definition = defineFigure({
  id: 'projective-texture',
  chapter: 'textures',
  params,
  presets: {
    basics: { params: {} },
    'per-vertex': { params: { divide: 'vertex', subdivisions: 1 } },
    'reverse-projection': { params: { ...AT_THE_FLOOR, testQ: false } },
    'q-test': { params: AT_THE_FLOOR },
    coordinates: { params: { display: 'coordinates' } },
  },
  rules: {
    aim: {
      params: ['projectorPosition', 'projectorTarget'],
      holds: ({ projectorPosition, projectorTarget }) => !isSame(projectorPosition, projectorTarget),
    },
  },
  controls: ['divide', 'fovy', 'testQ'],
  relevant: { subdivisions: ({ divide, floor }) => divide === 'vertex' && floor },
  incidental: ['probe', 'projectorPosition', 'projectorTarget', 'fovy'],
  values: ['textureMatrix', 'inProjector', 'clip', 'stpq', 'coordinates', 'perVertex', 'outcome'],
  exercises: {
    coordinates: {
      ask: ['coordinates'],
      given: ['projectorPosition', 'fovy', 'probe'],
      pose(choose): Partial<Params> {
        const x = choose([-1, 0, 1])
        const z = choose([0.5, 2])
        const probe: Params['probe'] = [x + choose([-1, 0.5, 1.5]), choose([0.5, 2, 2.5]), -2]
        return {
          projectorPosition: [x, 1.5, z],
          projectorTarget: [x, 1.5, -2],
          fovy: 90,
          probe,
          texture: 'grid',
          divide: 'fragment',
        }
      },
    },
  },
  drawers: ['calls', 'shader'],
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
