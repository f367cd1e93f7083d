import type { Marking } from '#core'
import type { Result } from './model'
import { CENTRE, type Params } from './params'

const only = (holds: boolean, ...names: string[]): string[] => (holds ? names : [])

/** Only at the centre are the params the very numbers that meet. */
const atPixel = ({ pixel }: Params, names: string[]): string[] =>
  pixel.join() === CENTRE.join() ? names : ['pixel', 'fragment', 'before']

const tests = ({ scissorTest, alphaFunc, stencilTest, depthTest }: Params): string[] => [
  ...only(scissorTest, 'scissor'),
  ...only(alphaFunc !== 'ALWAYS', 'alphaFunc', 'alphaRef'),
  ...only(stencilTest, 'stencilFunc', 'stencilRef', 'stencilValueMask'),
  ...only(depthTest, 'depthFunc'),
]

const tested = ({ alphaFunc, stencilTest, depthTest }: Params): string[] => [
  ...only(alphaFunc !== 'ALWAYS', 'color'),
  ...only(stencilTest, 'storedStencil'),
  ...only(depthTest, 'depth', 'storedDepth'),
]

const fate = (params: Params, ...more: string[]): string[] => [
  ...atPixel(params, [...tested(params), ...more]),
  ...only(params.scissorTest, 'pixel'),
  ...tests(params),
]

const MIRRORED: Record<string, Params['stencilFunc'] | undefined> = {
  LESS: 'GREATER',
  GREATER: 'LESS',
  LEQUAL: 'GEQUAL',
  GEQUAL: 'LEQUAL',
}

export const marking: Marking<Params, Result> = {
  fragment: { needs: ['pixel'] },
  stoppedBy: { needs: fate },
  written: { needs: fate },
  finalColor: {
    needs: (params) => [
      ...fate(params, 'color', 'storedColor'),
      ...['blendEquation', 'blendSrc', 'blendDst', 'blendColor', 'colorBits'],
      ...only(params.dither, 'dither', 'pixel'),
      ...only(params.logicOp !== 'none', 'logicOp'),
      ...only(params.colorMask.includes(0), 'colorMask'),
    ],
    kind: 'color',
    mistakes: {
      swappedColors: ({ params, rerun }) => rerun({ color: params.storedColor, storedColor: params.color }).finalColor,
    },
  },
  finalDepth: { needs: (params) => [...fate(params, 'storedDepth'), 'depthMask'] },
  finalStencil: {
    needs: (params) => [...fate(params, 'storedStencil'), 'stencilFail', 'depthFail', 'depthPass', 'stencilWriteMask'],
    kind: 'count',
    mistakes: {
      noMask: ({ rerun }) => rerun({ stencilValueMask: 255 }).finalStencil,
      swappedSides: ({ params, rerun }) =>
        rerun({ stencilFunc: MIRRORED[params.stencilFunc] ?? params.stencilFunc }).finalStencil,
    },
  },
  writtenCount: {
    needs: (params) => [
      ...tested(params),
      ...only(params.depthTest, 'depthSlope'),
      ...only(params.alphaFunc !== 'ALWAYS', 'alphaSlope'),
      ...tests(params),
    ],
  },
}
