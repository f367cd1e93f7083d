import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const project = (params) =>
  compute('projective-texture', { projectorPosition: [1, 1.5, 2], projectorTarget: [1, 1.5, -2], fovy: 90, ...params })

describe('projective-texture', () => {
  test('gives a case worked by hand, and the same coordinates behind the projector', async () => {
    const ahead = await project({ probe: [0, 2.5, -2] })
    expectClose(
      [ahead.inProjector, ahead.clip, ahead.stpq],
      [
        [-1, 1, -4, 1],
        [-1, 1, 2.6, 4],
        [1.5, 2.5, 3.3, 4],
      ],
    )
    expectClose(
      [ahead.coordinates, ahead.perVertex],
      [
        [0.375, 0.625],
        [0.375, 0.625],
      ],
      1e-6,
    )
    const behind = await project({ probe: [2, 0.5, 6], testQ: false })
    expectClose(behind.coordinates, ahead.coordinates)
    expect([ahead.outcome, behind.outcome]).toEqual(['image', 'reversed'])
    expect(await project({ probe: [0, 0, 2] })).toMatchObject({ coordinates: null, outcome: 'behind' })
  })
})
