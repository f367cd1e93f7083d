import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const LENS = ['projection', 'fovy', 'aspect', 'left', 'right', 'bottom', 'top', 'near', 'far']
const SQUASH = ['projection', 'near', 'far']
const MODEL = ['scale', 'rotation', 'rotationAxis', 'translation']
const VIEW = ['eyePosition', 'target', 'up', 'distance', 'yaw', 'pitch', 'roll']
const VIEWPORT = ['viewport', 'depthRange']
const WORLD = ['vertex', 'w', ...MODEL]
const EYE = [...WORLD, ...VIEW]
const CLIP = [...EYE, ...LENS]

const withoutW = (point: number[] | null): number[][] => (point?.[3] === 1 ? [point.slice(0, 3)] : [])

export const marking: Marking<Params, Result> = {
  modelMatrix: { needs: MODEL },
  viewMatrix: { needs: [...VIEW, 'forward'] },
  projectionMatrix: { needs: [...LENS, 'forward'] },
  squashMatrix: { needs: [...SQUASH, 'forward'] },
  orthographicMatrix: { needs: [...LENS, 'forward'] },
  squashed: { needs: [...EYE, ...SQUASH, 'forward'], kind: 'point' },
  viewportMatrix: { needs: VIEWPORT },
  world: { needs: WORLD, equivalents: ({ values }) => withoutW(values.world) },
  eyeCoords: {
    needs: [...EYE, 'forward'],
    equivalents: ({ values }) => withoutW(values.eyeCoords),
    mistakes: {
      positiveZ: ({ params, values }) =>
        params.forward === '-z' ? values.eyeCoords?.with(2, -values.eyeCoords[2]) : undefined,
    },
  },
  clip: { needs: CLIP },
  ndc: { needs: CLIP, kind: 'point' },
  window: {
    needs: [...CLIP, ...VIEWPORT],
    mistakes: { ndcDepth: ({ values }) => values.ndc && values.window?.with(2, values.ndc[2]) },
  },
  inverseW: { needs: CLIP },
  inside: { needs: CLIP },
  fittingFovy: {
    kind: 'angle',
    needs: ({ camera }) => [
      'boundingRadius',
      'aspect',
      ...(camera === 'euler' ? ['distance'] : ['eyePosition', 'target']),
    ],
  },
}
