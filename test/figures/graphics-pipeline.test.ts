import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const run = (params) => compute('graphics-pipeline', params)
const FACING = { turn: 0, position: [0, 0, -4.7] }

describe('graphics-pipeline', () => {
  test('a cube has 24 vertices and 12 triangles, and hides three or four faces', async () => {
    const cube = { model: 'cube', position: [0, 0, -4.7] }
    expect(await run({ ...cube, turn: 0, position: [0, -0.7, -4.7] })).toMatchObject({
      vertexCount: 24,
      triangleCount: 12,
    })
    expect((await run({ ...cube, turn: 0, position: [0, 0.5, -4.7] })).culledCount).toBe(8)
    expect((await run({ ...cube, turn: 45 })).culledCount).toBe(6)
    expect((await run({ ...cube, turn: 45, cull: false })).culledCount).toBe(0)
  })

  test('the ring shares its vertices as a torus must, and covers each pixel as often from behind as in front', async () => {
    const [culled, whole] = await Promise.all([true, false].map((cull) => run({ ...FACING, turn: 63, cull })))
    expect(culled.triangleCount).toBe(2 * culled.vertexCount)
    expect(whole.fragmentCount).toBe(2 * culled.fragmentCount)
  })

  test('tessellation and the geometry shader multiply the triangles, and leave no cracks', async () => {
    const square = { model: 'plane', ...FACING, turn: 170 }
    expect((await run({ ...square, tessellation: 3 })).culledCount).toBe(2 * 9)
    expect((await run({ ...square, tessellation: 2, geometryShader: 'shrink' })).culledCount).toBe(2 * 4)
    const shaped = { turn: 20, position: [0, 0, -4.4], tessellation: 3, geometryShader: 'spikes' }
    const [culled, whole] = await Promise.all([true, false].map((cull) => run({ ...shaped, cull })))
    expect(whole.fragmentCount).toBe(2 * culled.fragmentCount)
  })

  test('addresses and the window follow the formulas', async () => {
    expect((await run({ vertex: 5 })).addresses).toEqual([180, 192, 204])
    expect((await run({ vertex: 5, stride: 0 })).addresses).toEqual([60, 72, 84])
    const { clipPosition, windowPosition } = await run({ vertex: 9, rows: 60 })
    const [x, y, z, w] = clipPosition
    expectClose(windowPosition, [40 + (40 * x) / w, 30 + (30 * y) / w, 0.5 + z / w / 2])
    expect(await run({ position: [0, 0, 5] })).toMatchObject({ windowPosition: null, fragmentCount: 0, color: null })
  })

  test('refuses what GL would, and what is too much to follow', async () => {
    await expect(run({ stride: 34 })).rejects.toThrow('multiples of 4')
    await expect(run({ model: 'bust', tessellation: 4 })).rejects.toThrow(
      '48224 triangles, and the figure follows at most 30000',
    )
    await expect(run({ model: 'bust', stride: 32, rows: 120 })).rejects.toThrow('Choose fewer pixel rows')
  })
})
