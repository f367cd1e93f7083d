import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const filter = (params) => compute('texture-filter', params)

describe('texture-filter', () => {
  test('gives the weights of a case worked by hand', async () => {
    const { texels, fractions, weights } = await filter({ probe: [0.35, 0.4] })
    expect(texels).toEqual([
      [2, 2],
      [3, 2],
      [2, 3],
      [3, 3],
    ])
    expectClose([...fractions, ...weights], [0.3, 0.7, 0.21, 0.09, 0.49, 0.21])
  })

  test('wraps each index by itself', async () => {
    const columnsAt = async (s, wrapS) =>
      (await filter({ probe: [s, 0.5], wrapS })).texels.slice(0, 2).map(([column]) => column)
    expect(await columnsAt(0, 'REPEAT')).toEqual([7, 0])
    expect(await columnsAt(0, 'CLAMP_TO_EDGE')).toEqual([0, 0])
    expect(await columnsAt(1.25, 'MIRRORED_REPEAT')).toEqual([6, 5])
    expect((await filter({ probe: [-0.3, 2.1], filter: 'NEAREST' })).texels).toEqual([[5, 0]])
  })

  test('has texels but no colours for a picture that only a browser can paint', async () => {
    expect(await filter({ texture: 'grid', filter: 'NEAREST', probe: [0.5, 0.25] })).toMatchObject({
      texels: [[8, 4]],
      sample: null,
    })
  })
})
