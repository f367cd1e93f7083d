import { defineFigure } from '#core'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const shows =
  (technique: Params['technique']) =>
  (chosen: Params): boolean =>
    chosen.compare || chosen.technique === technique
const isShaded = ({ display }: Params): boolean => display === 'shaded'
const DOMES: Partial<Params> = { field: 'domes', depth: 0.2, probe: [0.72, 0.12] }

export const definition = defineFigure({
  id: 'surface-detail',
  chapter: 'textures',
  params,
  presets: {
    basics: { params: {} },
    'tangent-frame': {
      params: {
        technique: 'normal',
        compare: false,
        showFrame: true,
        field: 'pyramids',
        depth: 0.1,
        probe: [0.55, 0.38],
      },
    },
    parallax: { params: { technique: 'parallax', compare: false, depth: 0.03, probe: [0.68, 0.465] } },
    'few-steps': {
      params: { ...DOMES, technique: 'relief', compare: false, searchSteps: 4, refinements: 0, probe: [0.36, 0.47] },
    },
    silhouette: { params: { ...DOMES, technique: 'displacement', elevation: 22 } },
    'more-maps': {
      params: {
        compare: false,
        glossMap: true,
        opacityMap: true,
        lightMap: true,
        technique: 'normal',
        lightDirection: [-0.25, 0.55, 0.8],
      },
    },
  },
  rules: { light: { params: ['lightDirection'], holds: ({ lightDirection }) => Math.hypot(...lightDirection) > 1e-9 } },
  controls: ['technique', 'depth', 'compare'],
  relevant: {
    field: ({ texture }) => texture === 'none',
    searchSteps: shows('relief'),
    refinements: shows('relief'),
    tessellation: shows('displacement'),
    glossMap: isShaded,
    lightMap: isShaded,
    lightDirection: isShaded,
  },
  incidental: ['probe', 'lightDirection', 'technique', 'azimuth'],
  values: ['coordinates', 'trueCoordinates', 'height', 'slopes', 'normal'],
  exercises: {
    'bumped-normal': {
      ask: ['normal'],
      given: ['slopes'],
      pose: (choose): Partial<Params> => ({
        ...{ technique: 'bump', compare: false, field: 'pyramids', texture: 'none' },
        depth: choose([0.0625, 0.09375, 0.125]),
        probe: choose<Params['probe']>([
          [0.7, 0.375],
          [0.55, 0.375],
          [0.625, 0.3],
          [0.625, 0.45],
        ]),
      }),
    },
  },
  drawers: ['shader'],
  layout: { pictures: 2 },
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
