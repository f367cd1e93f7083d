import { defineFigure } from '#core'
import type { Vec3 } from '#math'
import { marking } from './marking'
import { params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'shadow-map-demo',
  chapter: 'shadows',
  params,
  presets: {
    basics: { params: {} },
    acne: { params: { bias: 0, mapSize: 256, probe: [1.06, 0, 1.4], closeUp: 'section' } },
    'peter-panning': { params: { bias: 0.11, lightType: 'directional', probe: [-1.05, 0, 1.35], closeUp: 'section' } },
    'low-resolution': { params: { mapSize: 64, offsetFactor: 1.2, showTexels: true } },
    pcf: {
      params: { mapSize: 256, filterSize: 5, offsetFactor: 4, probe: [1.45, 0, 0.58], closeUp: 'taps' },
      orbits: { main: { azimuth: 10, elevation: 40, zoom: 1.75, target: [0.55, 0.45, 0.2] } },
    },
  },
  controls: ['bias', 'mapSize', 'closeUp'],
  incidental: ['probe', 'lightPosition', 'closeUp', 'showTexels'],
  relevant: { coneAngle: ({ lightType }) => lightType === 'spot' },
  steps: () => ['depth', 'shade'],
  values: ['fragmentDepth', 'storedDepth', 'lit', 'visibility', 'shadowCoord', 'shadowMatrix', 'texel'],
  exercises: {
    'shadow-test': {
      ask: ['fragmentDepth', 'texel', 'lit'],
      given: ['shadowCoord', 'mapSize', 'storedDepth', 'bias'],
      pose: (choose) => ({
        probe: [choose([0.8, 1.2, 1.6, 2]), 0, choose([-0.4, 0, 0.3, 0.9, 1.4])] as Vec3,
        mapSize: choose([32, 64]),
        bias: choose([0.02, 0.03]),
      }),
    },
    'biased-test': {
      isByNameOnly: true,
      ask: ['fragmentDepth', 'lit'],
      given: ['shadowCoord', 'storedDepth', 'bias'],
      pose: (choose) => ({
        probe: [
          choose([0.7, 0.9, 1.1, 1.3, 1.5, 1.7, 1.9, 2.1]),
          0,
          choose([-0.5, -0.3, -0.1, 0.1, 0.3, 0.5, 1, 1.5]),
        ] as Vec3,
        lightPosition: [choose([-3.4, -2.9, -2.4]), choose([3, 3.4]), 0.5] as Vec3,
        mapSize: 256,
        bias: choose([0.01, 0.05, 0.15]),
      }),
    },
  },
  marking,
  tour,
  drawers: ['calls', 'shader', 'history'],
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
