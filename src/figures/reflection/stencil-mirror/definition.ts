import { defineFigure } from '#core'
import type { Vec3, Vec4 } from '#math'
import { marking } from './marking'
import { params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const STEPS = {
  none: ['reflected', 'mirror', 'real'],
  stencil: ['mask', 'reflected', 'mirror', 'real'],
  texture: ['offscreen', 'textured', 'real'],
}

export const definition = defineFigure({
  id: 'stencil-mirror',
  chapter: 'reflection',
  params,
  presets: {
    basics: { params: {} },
    'no-stencil': { params: { method: 'none', mirrorSize: [1.3, 1.5] } },
    'winding-not-flipped': {
      params: { flipWinding: false, lightPosition: [0.9, 2.1, -0.75], probe: [1.3, 0.55] },
      orbits: { main: { azimuth: 14, elevation: 33, zoom: 1.32, target: [0, 0.75, -0.9] } },
    },
    'lights-not-reflected': {
      params: { reflectLights: false, lightPosition: [-0.9, 0.8, 2.1], probe: [1.3, 0.55] },
      orbits: { main: { azimuth: 30, elevation: 16, zoom: 1.08, target: [-0.35, 0.8, -0.2] } },
    },
    'no-clip-plane': { params: { clipPlane: false, objectBehind: true } },
    'dynamic-texture': { params: { method: 'texture', plane: [0.3, 0, 1, 1.4] } },
  },
  rules: { normal: { params: ['plane'], holds: ({ plane: [a, b, c] }) => Math.hypot(a, b, c) > 1e-12 } },
  controls: ['method', 'flipWinding', 'reflectLights'],
  steps: ({ method }) => STEPS[method],
  incidental: ['probe', 'lightPosition', 'opacity'],
  values: ['reflectionMatrix', 'reflectedLight', 'probePoint', 'probeOnMirror'],
  exercises: {
    'reflection-matrix': {
      ask: ['reflectionMatrix', 'reflectedLight'],
      given: ['plane', 'lightPosition'],
      pose: (choose) => ({
        plane: choose<Vec4>([
          [0, 0, 1, 1],
          [0, 0, 2, 3],
          [1, 0, 1, 2],
          [-1, 0, 1, 2],
          [3, 0, 4, 5],
          [-3, 0, 4, 10],
        ]),
        lightPosition: [choose([-2, -1, 1, 2]), 2, choose([1, 2])] as Vec3,
      }),
    },
    'virtual-light': {
      isByNameOnly: true,
      ask: ['reflectedLight'],
      given: ['plane', 'lightPosition'],
      pose: (choose) => ({
        plane: choose<Vec4>([
          [3, 0, 4, 5],
          [-3, 0, 4, 10],
          [4, 0, 3, 10],
          [1, 0, 1, 2],
          [-1, 0, 1, 3],
          [1, 0, 2, 5],
        ]),
        lightPosition: [choose([-2, -1, 0, 1, 2]), choose([1, 1.5, 2, 2.5]), choose([0.5, 1, 2])] as Vec3,
      }),
    },
  },
  layout: { pictures: 1.5 },
  drawers: ['calls', 'shader', 'history'],
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
