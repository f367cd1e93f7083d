import { defineFigure, lensRelevance, lensRules } from '#core'
import { marking } from './marking'
import { params, spacesOf, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const looksAt = ({ camera }: Params): boolean => camera === 'look-at'
const hasAngles = (all: Params): boolean => !looksAt(all)

export const definition = defineFigure({
  id: 'coordinate-spaces',
  chapter: 'pipeline',
  params,
  presets: {
    basics: { params: {} },
    'eye-space': { params: {}, step: 3 },
    'euler-angles': { params: { camera: 'euler' } },
    ndc: { params: {}, step: 5 },
    viewport: { params: { viewport: [400, 100, 400, 500], depthRange: [0, 0.5] } },
    vector: { params: { w: 0, vertex: [0.8, -0.1, -1.2] } },
    'up-parallel': { params: { eyePosition: [1, 4, -1] }, step: 3 },
    squash: { params: { forward: '+z', squashFirst: true }, step: 4 },
  },
  rules: {
    ...lensRules,
    axis: { params: ['rotationAxis'], holds: ({ rotationAxis }) => Math.hypot(...rotationAxis) > 1e-9 },
    viewport: { params: ['viewport'], holds: ({ viewport }) => viewport[2] > 0 && viewport[3] > 0 },
  },
  controls: ['yaw', 'pitch', 'rotation', 'w'],
  incidental: ['vertex', 'eyePosition', 'rotation', 'yaw', 'pitch'],
  relevant: {
    ...lensRelevance,
    eyePosition: looksAt,
    up: looksAt,
    distance: hasAngles,
    yaw: hasAngles,
    pitch: hasAngles,
    roll: hasAngles,
  },
  steps: spacesOf,
  values: [
    'modelMatrix',
    'viewMatrix',
    'projectionMatrix',
    'viewportMatrix',
    'world',
    'eyeCoords',
    'clip',
    'ndc',
    'window',
    'inverseW',
    'inside',
    'fittingFovy',
    'squashMatrix',
    'orthographicMatrix',
    'squashed',
  ],
  exercises: {
    'to-the-window': {
      ask: ['eyeCoords', 'clip', 'window'],
      given: ['vertex', 'translation', 'eyePosition', 'target', 'near', 'far', 'viewport'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const [near, far] = choose([
          [1, 11],
          [2, 6],
          [1, 5],
        ])
        const x = choose([-1, 0, 1])
        const y = choose([-1, 1])
        const z = choose([0, 1])
        const side = choose([400, 600, 800])
        return {
          w: 1,
          scale: [1, 1, 1],
          rotation: 0,
          camera: 'look-at',
          up: [0, 1, 0],
          projection: 'perspective',
          fovy: 90,
          aspect: 1,
          near,
          far,
          depthRange: [0, 1],
          vertex: [x, y, z],
          translation: [1, choose([0, 1, 2]), choose([-2, -1, 1])],
          eyePosition: [x + 5, 0, 0],
          target: [0, 0, 0],
          viewport: [0, 0, side, side],
        }
      },
    },
  },
  layout: { pictures: 2 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
