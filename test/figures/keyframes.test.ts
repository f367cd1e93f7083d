import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { squashed } from '../../src/figures/animation/keyframes/squash'
import { expectClose } from '../support/close.ts'

const PLATEAU = [
  [0, 0],
  [1, 1],
  [2, 1],
  [3, 1],
]
const UNEVEN = [
  [0, 1],
  [0.5, 4],
  [2, -1],
  [2.2, 0],
  [5, 3],
]
const at = (params) => compute('keyframes', params)

describe('keyframes', () => {
  test('Catmull-Rom has its midpoint weights, and overshoots a plateau to 29/27', async () => {
    expectClose((await at({ keys: PLATEAU, time: 1.5 })).weights, [-1 / 16, 9 / 16, 9 / 16, -1 / 16])
    const { value, overshoot } = await at({ keys: PLATEAU, time: 4 / 3 })
    expectClose([value, overshoot], [29 / 27, 2 / 27], 1e-8)
  })

  test.each([
    ['step', 1],
    ['linear', 1.75],
    ['ease', 1 + (3 * 5) / 32],
  ])('%s a quarter of the way from 1 to 4 gives %s', async (interpolation, value) =>
    expectClose((await at({ keys: UNEVEN, interpolation, time: 0.125 })).value, value),
  )

  test.each(['step', 'linear', 'catmull-rom', 'ease'])(
    '%s meets every key, holds still outside them, and knows its slope',
    async (interpolation) => {
      const valueAt = async (time) => (await at({ keys: UNEVEN.toReversed(), interpolation, time })).value
      for (const [time, value] of [...UNEVEN, [-3, 1], [9, 3]]) expectClose(await valueAt(time), value)
      const slope = ((await valueAt(1.2 + 1e-6)) - (await valueAt(1.2 - 1e-6))) / 2e-6
      expectClose((await at({ keys: UNEVEN, interpolation, time: 1.2 })).velocity, slope, 1e-5)
    },
  )

  test('between uneven keys, the velocity has no jump', async () => {
    for (const time of [2 - 1e-9, 2]) expectClose((await at({ keys: UNEVEN, time })).velocity, -4 / 1.7, 1e-6)
  })

  test('squash and stretch keep the volume', () => {
    for (const { tall, wide } of [squashed(1, 5), squashed(-0.3, 0)]) {
      expect(Math.abs(tall - 1)).toBeGreaterThan(0.3)
      expectClose(tall * wide * wide, 1)
    }
  })

  test('two keys at one time are refused', () => expect(at({ keys: '0,0 1,1 1,2' })).rejects.toThrow('no two keys'))
})
