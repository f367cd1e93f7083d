import type { Marking, Posed } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const AT = ['size', 'probe']
const READ = [...AT, 'filter', 'wrapS', 'wrapT']
const COMBINED = [...READ, 'texture', 'combine', 'fragmentColor', 'repeat']

const fromCorners = ({ params: { probe }, values: { size }, rerun }: Posed<Params, Result>): Result =>
  rerun({ probe: [probe[0] + 0.5 / size[0], probe[1] + 0.5 / size[1]] })

export const marking: Marking<Params, Result> = {
  size: { needs: ['texture', 'resample', 'textureSize'], kind: 'count' },
  fractions: { needs: AT, mistakes: { noHalf: (posed) => fromCorners(posed).fractions } },
  weights: { needs: [...AT, 'filter'], mistakes: { noHalf: (posed) => fromCorners(posed).weights } },
  texels: { needs: READ, kind: 'count' },
  sample: { needs: [...READ, 'texture'], kind: 'color' },
  color: { needs: COMBINED, kind: 'color' },
  discarded: { needs: [...COMBINED, 'alphaThreshold'] },
}
