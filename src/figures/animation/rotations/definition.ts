import { defineFigure } from '#core'
import type { Vec4 } from '#math'
import { marking } from './marking'
import { hasAxis, isOnGimbals, params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const isBlending = (all: Params): boolean => !isOnGimbals(all)
const ON_GIMBALS = { display: 'gimbals' } as const
const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0, 3, 4],
  [4, 0, 3],
  [1, 2, 2],
  [2, -1, 2],
] as const

export const definition = defineFigure({
  id: 'rotations',
  chapter: 'animation',
  params,
  presets: {
    basics: { params: {} },
    gimbals: { params: ON_GIMBALS },
    'gimbal-lock': { params: { ...ON_GIMBALS, pitch: 90 }, orbits: { main: { azimuth: -8, elevation: 15, zoom: 1 } } },
    axis: {
      params: { display: 'axis', to: [1, 3, 1, 140], t: 0.3 },
      orbits: { main: { azimuth: 25, elevation: 30, zoom: 1 } },
    },
    euler: { params: { method: 'euler', shortestPath: false, t: 0.3 } },
    matrix: {
      params: { method: 'matrix', to: [1, 0, 1, 150], t: 0.3 },
      orbits: { main: { azimuth: -5, elevation: 50, zoom: 1 } },
    },
    nlerp: { params: { method: 'nlerp', display: 'quaternions', to: [1, 1, 2, 175], t: 0.2 } },
    'long-way': { params: { display: 'quaternions', to: [1, 1, 2, 240], shortestPath: false } },
  },
  rules: {
    fromAxis: { params: ['from'], holds: ({ from }) => hasAxis(from) },
    toAxis: { params: ['to'], holds: ({ to }) => hasAxis(to) },
  },
  controls: ['display', 'method', 'pitch'],
  incidental: ['t', 'yaw', 'roll', 'shape'],
  relevant: {
    to: isBlending,
    t: isBlending,
    method: isBlending,
    shortestPath: (all) => isBlending(all) && all.method !== 'matrix',
    yaw: isOnGimbals,
    pitch: isOnGimbals,
    roll: isOnGimbals,
    model: ({ shape }) => shape === 'model',
    modelUp: ({ shape }) => shape === 'model',
  },
  implies: { yaw: ON_GIMBALS, pitch: ON_GIMBALS, roll: ON_GIMBALS, model: { shape: 'model' } },
  values: ['quaternion', 'angle', 'axis', 'eulerAngles', 'matrix', 'determinant', 'pathAngle'],
  exercises: {
    nlerp: {
      ask: ['angle'],
      given: ['from', 'to', 'method', 't'],
      pose: (choose) => ({
        to: [...choose(AXES), choose([120, 130, 140, 150, 160, 170])] as Vec4,
        t: choose([0.1, 0.15, 0.2, 0.25, 0.3]),
        method: 'nlerp' as const,
      }),
    },
    slerp: {
      ask: ['quaternion'],
      given: ['from', 'to', 'method', 't'],
      pose(choose) {
        const axis = choose(AXES)
        const start = choose([0, 20, 30, 40, 60])
        return {
          from: [...axis, start] as Vec4,
          to: [...axis, start + choose([60, 80, 120, 160])] as Vec4,
          t: choose([0.25, 0.5, 0.75]),
        }
      },
    },
  },
  marking,
  tour,
  layout: { pictures: 1.5 },
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
