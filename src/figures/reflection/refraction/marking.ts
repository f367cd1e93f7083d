import type { Marking } from '#core'
import { degrees, radians } from '#math'
import type { Result } from './model'
import type { Params } from './params'

const MEDIA = ['outside', 'inside', 'indices', 'fromInside', 'shape']
const INDICES = ['n1', 'n2']
const SNELL = [...INDICES, 'incidence']
const BODY = [...SNELL, 'shape', 'apexAngle']

export const marking: Marking<Params, Result> = {
  n1: { needs: MEDIA },
  n2: { needs: MEDIA },
  refractedAngle: {
    needs: SNELL,
    kind: 'angle',
    mistakes: {
      upsideDown: ({ params, values: { n1, n2 } }) =>
        degrees(Math.asin((n2 / n1) * Math.sin(radians(params.incidence)))),
    },
  },
  refracted: { needs: [...SNELL, 'fromInside'], kind: 'direction' },
  criticalAngle: { needs: INDICES, kind: 'angle' },
  brewsterAngle: { needs: INDICES, kind: 'angle' },
  totalReflection: { needs: SNELL },
  rs: { needs: SNELL },
  rp: { needs: SNELL },
  reflectance: { needs: SNELL },
  schlick: { needs: SNELL },
  deviation: { needs: BODY, kind: 'angle' },
  spread: { needs: [...BODY, ...MEDIA, 'dispersion'], kind: 'angle' },
}
