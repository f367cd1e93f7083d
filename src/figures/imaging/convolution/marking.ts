import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const KERNEL = ['kernel', 'kernelSize']

export const marking: Marking<Params, Result> = {
  result: {
    needs: [...KERNEL, 'flipped', 'neighborhood'],
    mistakes: { otherFlip: ({ params, rerun }) => rerun({ flipped: !params.flipped }).result },
  },
  neighborhood: { needs: [...KERNEL, 'patch', 'texture', 'resolution', 'noise', 'probe', 'border'] },
  separable: { needs: ['kernel'] },
  readCount: { needs: [...KERNEL, 'twoPasses'] },
}
