import { defineFigure } from '#core'
import type { Vec2 } from '#math'
import { marking } from './marking'
import { degreeOf, knotsFit, leastPoints, params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const pairs = (...numbers: number[]): Vec2[] =>
  numbers.flatMap((x, at): Vec2[] => (at % 2 ? [] : [[x, numbers[at + 1]]]))

const WAVE = pairs(0, 0.5, 1, 3.5, 3, 3.8, 4, 0.2, 6.2, 0, 7, 3.4, 9, 3.6, 10, 0.8)
const CORNER = Math.SQRT1_2

export const definition = defineFigure({
  id: 'curves',
  chapter: 'geometry',
  params,
  presets: {
    basics: { params: {} },
    weights: { params: { display: 'weights' } },
    joins: {
      params: {
        points: pairs(0, 0, 0.5, 2.6, 2.6, 3.2, 4, 2.6, 5, 4, 8.2, 4, 9, 0.6),
        join: 'c1',
        display: 'curvature',
        t: 0.2,
      },
    },
    hermite: { params: { basis: 'hermite', points: pairs(0, 0, 1, 4, 5, 2.5, 2, -2.5), display: 'weights' } },
    'catmull-rom': { params: { basis: 'catmull-rom', points: WAVE, display: 'curve', t: 0.3 } },
    'b-spline': { params: { basis: 'b-spline', points: WAVE, display: 'hull', t: 0.3 } },
    circle: {
      params: {
        basis: 'nurbs',
        points: pairs(1, 0, 1, 1, 0, 1, -1, 1, -1, 0, -1, -1, 0, -1, 1, -1, 1, 0),
        pointWeights: [1, CORNER, 1, CORNER, 1, CORNER, 1, CORNER, 1],
        knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
        display: 'curvature',
        t: 0.37,
      },
    },
    spacing: { params: { points: pairs(0, 0, 0.2, 1.2, 0.6, 5, 9, 1.6), display: 'spacing', t: 0.5 } },
  },
  rules: {
    enoughPoints: { params: ['basis', 'points'], holds: (all) => all.points.length >= leastPoints(all) },
    knotsFit: { params: ['knots', 'points', 'basis'], holds: knotsFit },
  },
  controls: ['basis', 'display', 'join', 'degree'],
  incidental: ['t'],
  relevant: {
    join: ({ basis, points }) => basis === 'bezier' && points.length > 4,
    degree: ({ basis, knots }) => basis === 'b-spline' || (basis === 'nurbs' && !knots),
    clamped: ({ basis }) => basis === 'b-spline',
    pointWeights: ({ basis }) => basis === 'nurbs',
    knots: ({ basis }) => basis === 'nurbs',
  },
  implies: { pointWeights: { basis: 'nurbs' }, knots: { basis: 'nurbs' }, clamped: { basis: 'b-spline' } },
  steps: (all) =>
    Array.from({ length: all.display === 'construction' ? degreeOf(all) : 0 }, (_, at) => `level:${at + 1}`),
  values: ['point', 'tangent', 'weights', 'length', 'curvature'],
  exercises: {
    'de-casteljau': {
      ask: ['point', 'tangent'],
      given: ['points', 't'],
      pose: (choose) => ({
        points: pairs(
          0,
          0,
          choose([0, 2, 4]),
          choose([4, 6, 8]),
          choose([6, 8]),
          choose([4, 8]),
          choose([8, 12]),
          choose([0, 2]),
        ),
        t: choose([0.25, 0.5, 0.75]),
        display: 'curve' as const,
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
