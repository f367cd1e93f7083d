import { defineFigure } from '#core'
import type { RayScene } from '#raytracing'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const FACING_SQUARES: RayScene = {
  objects: [
    { type: 'plane', point: [0, 0, 0], normal: [0, 1, 0], size: [1, 1], color: [0.8, 0.8, 0.8] },
    {
      type: 'plane',
      point: [0, 1, 0],
      normal: [0, -1, 0],
      size: [1, 1],
      color: [0.8, 0.8, 0.8],
      emission: [10 / Math.PI, 10 / Math.PI, 10 / Math.PI],
    },
  ],
  camera: { position: [1.2, 0.5, 2.4], target: [0, 0.5, 0] },
}

/** Two unit squares, the lower one first. */
const facingSquares = (gap: number, emitted: number[], reflected: number[]): RayScene => ({
  objects: [0, 1].map((side) => ({
    type: 'plane',
    point: [0, side * gap, 0],
    normal: [0, 1 - 2 * side, 0],
    size: [1, 1],
    color: grey(reflected[side]),
    emission: grey(emitted[side] / Math.PI),
  })),
  camera: { position: [0.9, gap / 2, 1.8], target: [0, gap / 2, 0] },
})

const grey = (level: number): [number, number, number] => [level, level, level]

export const definition = defineFigure({
  id: 'radiosity',
  chapter: 'global',
  params,
  presets: {
    'color-bleeding': { params: {} },
    patches: { params: { patches: 300, shading: 'flat', showEdges: true } },
    'form-factors': { params: { shading: 'flat' }, step: 2 },
    'first-bounce': { params: { solver: 'jacobi', stepByStep: true, iteration: 1 } },
    shooting: { params: { solver: 'shooting', shading: 'flat', stepByStep: true, iteration: 12, exposure: 0.5 } },
    'coarse-mesh': { params: { patches: 100, showEdges: true } },
  },
  controls: ['patches', 'solver', 'showEdges'],
  incidental: ['probe', 'showEdges'],
  relevant: { iteration: ({ stepByStep }) => stepByStep },
  steps: () => ['mesh', 'form-factors', 'solve'],
  values: [
    'patchCount',
    'patch',
    'formFactors',
    'rowSum',
    'radiosity',
    'iterations',
    'residual',
    'objectRadiance',
    'emissions',
    'reflectances',
  ],
  exercises: {
    jacobi: {
      ask: ['radiosity'],
      given: ['iteration'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        scene: FACING_SQUARES,
        patches: 2,
        solver: 'jacobi',
        stepByStep: true,
        tolerance: 1e-6,
        exposure: -1,
        iteration: choose([1, 2, 3, 4]),
        probe: [0, 1, 0],
      }),
    },
    'two-emitters': {
      isByNameOnly: true,
      ask: ['radiosity'],
      given: ['emissions', 'reflectances', 'rowSum', 'iteration'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        // So close and so pale that each sweep changes the answer. These gaps give form factors of 0.6 and 0.7.
        scene: facingSquares(
          choose([0.279895, 0.192109]),
          [choose([4, 5, 6]), choose([8, 10, 12])],
          [choose([0.75, 0.8, 0.9]), choose([0.75, 0.8, 0.9])],
        ),
        ...{ patches: 2, solver: 'jacobi', stepByStep: true, tolerance: 1e-6, exposure: -4.5, probe: [0, 0, 0] },
        iteration: choose([2, 3]),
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
