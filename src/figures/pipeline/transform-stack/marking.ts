import type { Marking, Posed } from '#core'
import { writeStack } from './notation'
import type { Result } from './model'
import type { Params } from './params'

const STACK = ['transforms', 'dimensions']

const reversed = ({ values, rerun }: Posed<Params, Result>): Result =>
  rerun({ transforms: writeStack(values.stack.map(({ text }) => text).toReversed()) })

export const marking: Marking<Params, Result> = {
  matrices: { needs: STACK },
  matrix: { needs: STACK, mistakes: { otherOrder: (posed) => reversed(posed).matrix } },
  inverse: { needs: STACK },
  determinant: { needs: STACK },
  class: { needs: STACK },
  transformedPoint: {
    needs: [...STACK, 'point'],
    kind: 'point',
    mistakes: { otherOrder: (posed) => reversed(posed).transformedPoint },
  },
  normalMatrix: { needs: STACK },
  transformedNormal: {
    needs: [...STACK, 'normal'],
    kind: 'direction',
    equivalents: ({ values }) =>
      (values.right && [values.right.clone().normalize().toArray().slice(0, values.transformedNormal!.length)]) || [],
  },
  naiveNormal: { needs: [...STACK, 'normal'], kind: 'direction' },
}
