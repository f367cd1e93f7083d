import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const isPatch = ({ shape }: Params): boolean => shape === 'patch'
const isModel = ({ shape }: Params): boolean => shape === 'model'
const hasField = ({ shape }: Params): boolean => shape !== 'baked'
const shows =
  (technique: Params['technique']) =>
  (chosen: Params): boolean =>
    (isPatch(chosen) && chosen.compare) || (hasField(chosen) && chosen.technique === technique)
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
    discard: {
      params: {
        ...DOMES,
        compare: false,
        silhouette: true,
        searchSteps: 32,
        elevation: 22,
        probe: [0.6, 0.86],
        lightDirection: [-0.75, -0.4, 0.5],
      },
    },
    curved: {
      params: {
        shape: 'model',
        technique: 'normal',
        showFrame: true,
        elevation: 38,
        point: [0.893, 0, 0.23],
        lightDirection: [-0.6, -0.45, 0.65],
      },
    },
    baked: { params: { shape: 'baked', elevation: 20, point: [0.72, 0.6, 0.4], lightDirection: [-0.65, -0.55, 0.55] } },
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
  controls: ['technique', 'depth', 'compare', 'cage'],
  implies: { model: { shape: 'model', technique: 'normal' }, cage: { shape: 'baked' } },
  relevant: {
    ...{ technique: hasField, depth: hasField, texture: hasField, opacityMap: hasField, showFrame: hasField },
    ...{ compare: isPatch, probe: isPatch, model: isModel, modelUp: isModel },
    point: (chosen) => !isPatch(chosen),
    cage: ({ shape }) => shape === 'baked',
    field: (chosen) => hasField(chosen) && chosen.texture === 'none',
    silhouette: (chosen) => isPatch(chosen) && shows('relief')(chosen),
    searchSteps: shows('relief'),
    refinements: shows('relief'),
    tessellation: (chosen) => isPatch(chosen) && shows('displacement')(chosen),
    glossMap: (chosen) => hasField(chosen) && isShaded(chosen),
    lightMap: (chosen) => hasField(chosen) && isShaded(chosen),
    lightDirection: isShaded,
  },
  incidental: ['probe', 'point', 'lightDirection', 'technique', 'azimuth'],
  values: ['coordinates', 'trueCoordinates', 'height', 'slopes', 'normal', 'probeHeight'],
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
    'parallax-offset': {
      isByNameOnly: true,
      ask: ['coordinates'],
      given: ['probe', 'probeHeight', 'elevation', 'azimuth'],
      pose: (choose): Partial<Params> => ({
        ...{ technique: 'parallax', compare: false, field: 'pyramids', texture: 'none' },
        depth: choose([0.1, 0.15, 0.2]),
        elevation: choose([30, 45, 60]),
        azimuth: choose([-90, 0, 90, 180]),
        probe: [choose([0.3, 0.425, 0.475, 0.55, 0.675]), choose([0.375, 0.625])],
      }),
    },
  },
  drawers: ['shader'],
  layout: { pictures: 2 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
