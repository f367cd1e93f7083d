import { defineFigure } from '#core'
import { drawOrder, NAMES } from './layers'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'alpha-blending',
  chapter: 'reflection',
  params,
  presets: {
    basics: { params: {} },
    'wrong-order': { params: { order: 'cab', depthMask: false } },
    'depth-write': { params: { order: 'front-to-back' } },
    premultiplied: { params: { premultiplied: true, blendSrc: 'ONE', depths: [0.5, 0.25, 0.75] } },
    'front-to-back': {
      params: {
        order: 'front-to-back',
        premultiplied: true,
        blendSrc: 'ONE_MINUS_DST_ALPHA',
        blendDst: 'ONE',
        depthMask: false,
      },
    },
    additive: {
      params: {
        blendDst: 'ONE',
        depthMask: false,
        clearColor: [0, 0, 0, 1],
        layers: [
          [1, 0, 0, 0.9],
          [0, 0, 1, 0.9],
          [0, 1, 0, 0.9],
        ],
      },
    },
  },
  controls: ['order', 'depthMask'],
  incidental: ['probe'],
  steps: (chosen) => ['clear', ...drawOrder(chosen).map((layer) => `layer:${NAMES[layer]}`)],
  values: ['color', 'alpha', 'drawOrder', 'history', 'reference', 'matches', 'drawnLayers', 'covering'],
  exercises: {
    over: {
      ask: ['color', 'alpha'],
      given: ['drawnLayers', 'blendSrc', 'blendDst'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        order: 'back-to-front',
        blendSrc: 'SRC_ALPHA',
        blendDst: 'ONE_MINUS_SRC_ALPHA',
        premultiplied: false,
        separateAlpha: true,
        depths: [0.25, 0.5, 0.75],
        clearColor: [0, 0, 0, 0],
        probe: [0, 0],
        layers: [
          [1, 0, 0, choose([0.2, 0.5, 0.8])],
          [0, 0, 1, choose([0.25, 0.5])],
          [choose([0, 1]), 1, 0, choose([0.4, 1])],
        ],
      }),
    },
    'over-background': {
      isByNameOnly: true,
      ask: ['color'],
      given: ['drawnLayers', 'clearColor'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const grey = choose([0, 0.2, 0.5, 1])
        return {
          ...{ order: 'back-to-front', blendSrc: 'SRC_ALPHA', blendDst: 'ONE_MINUS_SRC_ALPHA' },
          premultiplied: false,
          separateAlpha: true,
          depths: [0.25, 0.5, 0.75],
          probe: [0, 0],
          clearColor: [grey, grey, grey, 1],
          layers: [
            [1, 0, 0, choose([0.2, 0.25, 0.4, 0.5])],
            [0, 0, 1, choose([0.2, 0.25, 0.4, 0.5])],
            [0, 1, 0, choose([0.4, 0.5, 0.6, 0.8])],
          ],
        }
      },
    },
  },
  drawers: ['calls', 'shader', 'history'],
  layout: { pictures: 2 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
