import { describe, test } from 'vitest'
import { compute } from '../../src/catalog'
import { placeOfWeight, weightAt } from '../../src/figures/animation/skinning/limb'
import { expectClose } from '../support/close.ts'

const at = (params) => compute('skinning', params)
const cosineOfHalf = (angle) => Math.cos((angle * Math.PI) / 360)

describe('skinning', () => {
  test.each([undefined, 0, 135])(
    'at weight 0.5 and bend %s, linear keeps cos(twist / 2) and dual quaternions 1',
    async (bend) => {
      for (const twist of [0, 45, 90, -120, 180]) {
        expectClose((await at({ method: 'linear', twist, weight: 0.5, bend })).radius, cosineOfHalf(twist))
        const { radius, narrowest } = await at({ method: 'dual-quaternion', twist, weight: 0.5, bend })
        expectClose([radius, narrowest], [1, 1])
      }
    },
  )

  test('a bend flattens the middle ring to cos(bend / 2), and other rings follow the law of cosines', async () => {
    expectClose((await at({ bend: 100 })).narrowest, cosineOfHalf(100))
    expectClose((await at({ twist: 90, weight: 0.25 })).radius, Math.hypot(0.75, 0.25))
    expectClose((await at({ twist: 180, t: 0.5 })).radius, Math.SQRT1_2)
  })

  test('the probed ring has the weight that was asked for', () => {
    for (const weight of [0, 0.1, 0.5, 0.83, 1]) expectClose(weightAt(placeOfWeight(weight, 1.3), 1.3), weight)
  })
})
