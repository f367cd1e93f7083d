import { TeapotGeometry } from 'three/addons/geometries/TeapotGeometry.js'
import { describe, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const at = (params) => compute('bezier-patch', params)
const netWith = (heightAt) =>
  Array.from({ length: 16 }, (_, index) => [index % 4, index >> 2, heightAt(index % 4, index >> 2)])

describe('bezier-patch', () => {
  test('raising the four inner points by 1 raises the centre by 9/16', async () => {
    const { point, normal } = await at({ points: netWith((i, j) => Number(i % 3 > 0 && j % 3 > 0)), uv: [0.5, 0.5] })
    expectClose([point, normal], [1.5, 1.5, 9 / 16, 0, 0, 1])
  })

  test('a net of heights i·j is the saddle z = x·y, with its derivatives', async () => {
    const { point, tangentU, tangentV, normal } = await at({ points: netWith((i, j) => i * j), uv: [0.2, 0.7] })
    expectClose([point, tangentU, tangentV], [0.6, 2.1, 1.26, 3, 0, 6.3, 0, 3, 1.8])
    expectClose(
      normal,
      [-2.1, -0.6, 1].map((one) => one / Math.hypot(2.1, 0.6, 1)),
    )
  })

  test('a flat pair creases by the slope of its lifted legs', async () => {
    const points = netWith(() => 0).map(([x, y]) => [x, 0, -y])
    expectClose((await at({ points, crease: 1 })).creaseAngle, 45)
    expectClose((await at({ shape: 'pair' })).creaseAngle, 0, 1e-5)
  })

  test('the teapot’s nets give three’s own finer teapot', async () => {
    const { array } = new TeapotGeometry(1.15, 5).attributes.position
    for (const patch of [0, 9, 17, 31]) {
      const start = 3 * (36 * patch + 6 * 2 + 1)
      expectClose((await at({ patch, explode: 0, uv: [0.2, 0.4] })).point, array.subarray(start, start + 3), 1e-5)
    }
  })
})
