import { defineFigure } from '#core'
import type { Vec2 } from '#math'
import { marking } from './marking'
import { netOf, params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'bezier-patch',
  chapter: 'geometry',
  params,
  presets: {
    basics: { params: {} },
    derivatives: {
      params: { display: 'derivatives', uv: [0.2, 0.25] },
      orbits: { main: { azimuth: 38, elevation: 27, zoom: 1 } },
    },
    triangles: { params: { display: 'triangles', tessellation: 3 } },
    crease: { params: { shape: 'pair', display: 'surface', crease: 1.5 } },
    'smooth-join': { params: { shape: 'pair', display: 'surface' } },
    teapot: { params: { shape: 'teapot', display: 'surface', tessellation: 10 } },
  },
  controls: ['display', 'shape', 'crease', 'explode', 'tessellation'],
  incidental: ['uv', 'points', 'patch'],
  relevant: {
    points: ({ shape }) => shape !== 'teapot',
    crease: ({ shape }) => shape === 'pair',
    patch: ({ shape }) => shape === 'teapot',
    explode: ({ shape }) => shape === 'teapot',
  },
  implies: { crease: { shape: 'pair' }, patch: { shape: 'teapot' }, explode: { shape: 'teapot' } },
  steps: ({ display }) => (display === 'curves' ? ['net', 'rows', 'across', 'surface'] : []),
  values: ['point', 'normal', 'tangentU', 'tangentV', 'triangleCount', 'creaseAngle'],
  exercises: {
    'raised-net': {
      ask: ['point'],
      given: ['points', 'uv'],
      pose(choose) {
        const inner = [5, 6, 9, 10].map((index) => ({ index, height: choose([0, 1, 2, 3, 4]) }))
        const heights = Array.from({ length: 16 }, (_, at) => inner.find(({ index }) => index === at)?.height ?? 0)
        const uv = choose([
          [0.5, 0.5],
          [0.25, 0.5],
          [0.5, 0.25],
          [0.75, 0.5],
          [0.5, 0.75],
        ]) as Vec2
        return { points: netOf(heights), uv, display: 'surface' as const }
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
