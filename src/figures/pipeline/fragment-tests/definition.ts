import { defineFigure } from '#core'
import { marking } from './marking'
import { CENTRE, params, STAGES, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const hasStencil = ({ stencilTest }: Params): boolean => stencilTest
const hasDepth = ({ depthTest }: Params): boolean => depthTest
const blends = ({ blend, logicOp }: Params): boolean => blend && logicOp === 'none'
const hasFactors = (all: Params): boolean => blends(all) && all.blendEquation.startsWith('FUNC')

const NO_TESTS = { stencilTest: false, depthTest: false }

export const definition = defineFigure({
  id: 'fragment-tests',
  chapter: 'pipeline',
  params,
  presets: {
    basics: { params: {} },
    'stencil-less': { params: { stencilFunc: 'LESS', stencilRef: 0, depthFail: 'INVERT', pixel: [7, 4] } },
    cutout: {
      params: { ...NO_TESTS, scissorTest: true, scissor: [0, 0, 8, 9], alphaFunc: 'GREATER', alphaSlope: 0.1 },
    },
    blend: { params: { stencilTest: false, blend: true, alphaSlope: 0.1, depthMask: false } },
    constant: { params: { ...NO_TESTS, blend: true, blendSrc: 'CONSTANT_COLOR', blendDst: 'SRC_COLOR' } },
    dither: { params: { ...NO_TESTS, colorBits: 2, dither: true, blend: true, alphaSlope: 0.1 } },
    xor: { params: { ...NO_TESTS, logicOp: 'XOR', color: [1, 1, 1, 0] } },
  },
  controls: ['depth', 'depthFunc', 'alphaRef', 'blend', 'logicOp'],
  incidental: ['pixel'],
  relevant: {
    depth: hasDepth,
    scissor: ({ scissorTest }) => scissorTest,
    alphaRef: ({ alphaFunc }) => alphaFunc !== 'ALWAYS' && alphaFunc !== 'NEVER',
    ...{ stencilFunc: hasStencil, stencilRef: hasStencil, stencilValueMask: hasStencil, stencilWriteMask: hasStencil },
    ...{ stencilFail: hasStencil, depthPass: hasStencil, depthFail: (all: Params) => hasStencil(all) && hasDepth(all) },
    ...{ depthFunc: hasDepth, depthMask: hasDepth, blendEquation: blends, blendSrc: hasFactors, blendDst: hasFactors },
    blendColor: (all) => hasFactors(all) && (all.blendSrc + all.blendDst).includes('CONSTANT'),
  },
  steps: () => ['buffers', ...STAGES],
  values: ['fragment', 'before', 'stoppedBy', 'written', 'finalColor', 'finalDepth', 'finalStencil', 'writtenCount'],
  exercises: {
    'one-fragment': {
      ask: ['written', 'finalDepth', 'finalStencil'],
      given: [
        'depth',
        'storedDepth',
        'storedStencil',
        'stencilFunc',
        'stencilRef',
        'stencilValueMask',
        'stencilFail',
        'depthFail',
        'depthPass',
        'depthFunc',
      ],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        pixel: CENTRE,
        scissorTest: false,
        alphaFunc: 'ALWAYS',
        stencilTest: true,
        depthTest: true,
        depthMask: true,
        stencilWriteMask: 255,
        depth: choose([0.25, 0.4, 0.75]),
        storedDepth: choose([0.5, 0.6]),
        storedStencil: choose([2, 3, 5, 6]),
        stencilFunc: choose(['LESS', 'GEQUAL', 'NOTEQUAL']),
        stencilRef: choose([1, 2, 4]),
        stencilValueMask: choose([3, 255]),
        stencilFail: choose(['KEEP', 'ZERO']),
        depthFail: choose(['DECR', 'INVERT']),
        depthPass: choose(['INCR', 'REPLACE']),
        depthFunc: choose(['LESS', 'GREATER']),
      }),
    },
    'blend-factors': {
      isByNameOnly: true,
      ask: ['finalColor'],
      given: ['color', 'storedColor', 'blendSrc', 'blendDst'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        ...NO_TESTS,
        ...{ pixel: CENTRE, scissorTest: false, alphaFunc: 'ALWAYS', colorBits: 8, dither: false, logicOp: 'none' },
        blend: true,
        blendEquation: 'FUNC_ADD',
        colorMask: [1, 1, 1, 1],
        color: [choose([1, 0.8]), choose([0, 0.5]), 0.2, choose([0.25, 0.4, 0.75])],
        storedColor: [choose([0, 0.2]), 0.4, choose([0.6, 1]), choose([0.8, 1])],
        blendSrc: choose(['SRC_ALPHA', 'ONE', 'DST_COLOR']),
        blendDst: choose(['ONE_MINUS_SRC_ALPHA', 'SRC_ALPHA', 'ONE_MINUS_SRC_COLOR']),
      }),
    },
  },
  drawers: ['calls', 'history'],
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
