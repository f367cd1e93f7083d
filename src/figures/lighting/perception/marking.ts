import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const PICTURE = ['illusion', 'shade', 'albedo', 'bridge', 'surround']

/** Bytes are exact, and a grey may still be given as one. */
const asOneByte = ([red, ...rest]: number[]): number[][] => (rest.every((byte) => byte === red) ? [[red]] : [])

export const marking: Marking<Params, Result> = {
  colorA: { needs: [...PICTURE, 'pixelA'], kind: 'count', equivalents: ({ values }) => asOneByte(values.colorA) },
  colorB: {
    needs: [...PICTURE, 'pixelB'],
    kind: 'count',
    equivalents: ({ values }) => asOneByte(values.colorB),
    mistakes: {
      notEncoded: ({ values: { matchingAlbedo } }) =>
        matchingAlbedo === null ? undefined : Array<number>(3).fill(Math.round(255 * matchingAlbedo)),
    },
  },
  equal: { needs: [...PICTURE, 'pixelA', 'pixelB'] },
  contrastA: { needs: [...PICTURE, 'pixelA'] },
  contrastB: { needs: [...PICTURE, 'pixelB'] },
  matchingAlbedo: { needs: ['albedo', 'shade'], mistakes: { noShadow: ({ params }) => params.albedo } },
}
