import type { Tour } from '#core'
import type { model } from './model'
import type { Params } from './params'

/** Quick to solve, and large enough to tell apart. */
const FEW = { patches: 300 }
const ON_CEILING: Params['probe'] = [0.7, 2, 0.15]
const ASIDE = { azimuth: 35, elevation: 22, zoom: 0.8, target: [0, 0.8, 0] as Params['probe'] }

export const tour: Tour<Params, Awaited<ReturnType<typeof model>>> = {
  bleeding: {
    params: FEW,
    orbits: { main: { azimuth: -11, elevation: 0, zoom: 0.95 } },
    shows: [],
    pointsAt: () => [-0.64, 0.6, -0.22],
  },
  patches: { params: FEW, step: 1 },
  'form-factors': {
    preset: 'form-factors',
    pointsAt: () => [0, 1.99, 0],
    params: FEW,
    isDone: ({ values: { formFactors, mesh } }) =>
      formFactors.every((factor, patch) => factor === 0 || mesh.patches.emitted[3 * patch] === 0),
  },
  sweeps: {
    preset: 'first-bounce',
    params: { ...FEW, probe: ON_CEILING },
    shows: ['numbers', 'player'],
    isDone: ({ values }) => values.residual < 0.05,
  },
  shooting: {
    preset: 'shooting',
    params: { ...FEW, iteration: 4, probe: ON_CEILING },
    shows: ['player'],
    isDone: ({ values }) => values.radiosity![0] > 0.01,
  },
  'coarse-mesh': {
    preset: 'coarse-mesh',
    controls: ['patches'],
    shows: [],
    isDone: ({ params }) => params.patches >= 800,
  },
  'any-view': {
    params: FEW,
    orbits: { main: ASIDE },
    shows: [],
    isDone: ({ orbits: { main = ASIDE } }) =>
      Math.hypot(main.azimuth - ASIDE.azimuth, main.elevation - ASIDE.elevation) > 15,
  },
}
