import { describe, expect, test } from 'vitest'
import { bust } from '../../src/assets/models/bust'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

describe('lighting-studio', () => {
  test('the bust is closed, light, and has a unit normal at every corner', async () => {
    const { triangleCount, boundaryEdges } = await compute('mesh-topology', { model: 'bust' })
    expect(boundaryEdges).toBe(0)
    expect(triangleCount).toBeLessThan(3500)
    const { index, attributes } = bust().geometry
    for (const vertex of new Set(index.array))
      expectClose(Math.hypot(...attributes.normal.array.slice(3 * vertex, 3 * vertex + 3)), 1, 1e-4)
  })
})
