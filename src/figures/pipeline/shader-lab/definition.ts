import { defineFigure } from '#core'
import { LIGHTING, marking } from './marking'
import { PRESET_CODE } from './basicCode'
import { DISTANCE, params, SIZE, type Params } from './params'
import poster from './poster.webp'
import discard from './shaders/discard.frag.glsl'
import gouraudFragment from './shaders/gouraud.frag.glsl'
import gouraudVertex from './shaders/gouraud.vert.glsl'
import lambda from './shaders/lambda.frag.glsl'
import ripples from './shaders/ripples.frag.glsl'
import shrinkGeometry from './shaders/shrink.geom.glsl'
import shrinkVertex from './shaders/shrink.vert.glsl'
import toon from './shaders/toon.frag.glsl'
import waves from './shaders/waves.vert.glsl'
import { text } from './text'
import { tour } from './tour'

/** The reader's own shaders may call a thing by any name, so for them every param may matter. */
const mentions =
  (word: string) =>
  ({ vertexShader, geometryShader, fragmentShader, bindings }: Params): boolean =>
    Object.keys(bindings).length > 0 ||
    [vertexShader, geometryShader, fragmentShader].some(
      (code) => !PRESET_CODE.includes(code) || new RegExp(`\\b(${word})\\b`).test(code),
    )

export const definition = defineFigure({
  id: 'shader-lab',
  chapter: 'pipeline',
  params,
  presets: {
    'per-fragment': { params: {} },
    'per-vertex': { params: { vertexShader: gouraudVertex, fragmentShader: gouraudFragment } },
    toon: { params: { fragmentShader: toon, model: 'teapot', uniforms: { bands: 4 } } },
    lambda: { params: { fragmentShader: lambda, model: 'teapot', uniforms: { tint: 0.7 } } },
    discard: { params: { fragmentShader: discard, model: 'sphere' } },
    waves: { params: { vertexShader: waves, model: 'teapot' } },
    shrink: { params: { vertexShader: shrinkVertex, geometryShader: shrinkGeometry, model: 'cube' } },
    'whole-picture': { params: { fragmentShader: ripples } },
  },
  controls: ['model', 'matShininess'],
  incidental: ['lightPosition', 'pixel', 'time', 'matShininess', 'uniforms'],
  relevant: {
    texture: mentions('sampler2D'),
    time: mentions('time|iTime'),
    blending: mentions('discard'),
    model: ({ fragmentShader }) => !fragmentShader.includes('mainImage'),
    ...Object.fromEntries([...LIGHTING, 'lightPosition'].map((name) => [name, mentions(name)])),
  },
  values: ['uniformValues', 'inputs', 'untranslated', 'phongColor'],
  exercises: {
    'trace-the-shader': {
      ask: ['phongColor'],
      given: ['lightPosition', 'matAmbient', 'matDiffuse', 'matSpecular', 'matShininess'],
      pose(choose): Partial<Params> {
        const [x, y, z] = choose([
          [3, 0, 4],
          [0, 4, 3],
          [-4, 0, 3],
          [0, -3, 4],
        ])
        return {
          vertexShader: params.vertexShader.default,
          fragmentShader: params.fragmentShader.default,
          model: 'sphere',
          pixel: [SIZE / 2, SIZE / 2],
          lightPosition: [x, y, z + 1 - DISTANCE],
          lightAmbient: [1, 1, 1],
          lightDiffuse: [1, 1, 1],
          lightSpecular: [1, 1, 1],
          matAmbient: [0.1, 0.1, 0.1],
          matDiffuse: [choose([0.5, 0.25]), choose([0, 0.25]), choose([0, 0.5])],
          matSpecular: [0.5, 0.5, 0.5],
          matShininess: choose([2, 3]),
        }
      },
    },
    'tinted-light': {
      isByNameOnly: true,
      ask: ['phongColor'],
      given: ['lightPosition', 'lightDiffuse', 'matDiffuse', 'matShininess'],
      pose: (choose): Partial<Params> => ({
        vertexShader: params.vertexShader.default,
        fragmentShader: params.fragmentShader.default,
        model: 'sphere',
        pixel: [SIZE / 2, SIZE / 2],
        lightPosition: choose<Params['lightPosition']>([
          [3, 0, 0],
          [0, 4, -1],
          [-3, 0, 0],
          [0, -4, -1],
        ]),
        lightAmbient: [1, 1, 1],
        lightDiffuse: [1, choose([0.5, 1]), choose([0.5, 1])],
        lightSpecular: [1, 1, 1],
        matAmbient: [0.1, 0.1, 0.1],
        matDiffuse: [choose([0.2, 0.4, 0.5]), choose([0.1, 0.3, 0.5]), choose([0, 0.3, 0.5])],
        matSpecular: [0.5, 0.5, 0.5],
        matShininess: choose([2, 3]),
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
