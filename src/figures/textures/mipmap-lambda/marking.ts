import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const SIZE = ['textureSize', 'textureSides']

const lambdaNeeds = ({ lodBias, anisotropy }: Params): string[] => [
  'derivatives',
  ...(lodBias ? ['lodBias'] : []),
  ...(anisotropy > 1 ? ['minFilter', 'anisotropy'] : []),
]
const levelNeeds = (params: Params): string[] => [...lambdaNeeds(params), 'minFilter', ...SIZE]

export const marking: Marking<Params, Result> = {
  rho: {
    needs: ['derivatives'],
    mistakes: {
      otherPairs: ({ values: { derivatives: d } }) => d && Math.max(Math.hypot(d[0], d[2]), Math.hypot(d[1], d[3])),
    },
  },
  lambda: {
    needs: lambdaNeeds,
    mistakes: { naturalLog: ({ values, params }) => Math.log(values.rho!) + params.lodBias },
  },
  levels: { needs: levelNeeds, kind: 'set' },
  blend: { needs: levelNeeds },
  derivatives: {
    needs: [
      'tilt',
      'turn',
      'travel',
      'repeat',
      'resolution',
      'probe',
      'model',
      'modelUp',
      'textureSize',
      'textureSides',
    ],
  },
  samples: { needs: ['derivatives', 'minFilter', 'anisotropy'], kind: 'count' },
  levelCount: { needs: SIZE },
  texelCount: { needs: SIZE },
  storageRatio: { needs: SIZE },
  levelSizes: { needs: SIZE, kind: 'count' },
}
