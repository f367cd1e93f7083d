import { describe, expect, test } from 'vitest'
import { SubsurfaceScattering } from '../../src'
import { mediaOf } from '../../src/figures/global/subsurface-scattering/materials'
import { toLinear } from '../../src/math/color'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const CUBE = { display: 'object', model: 'cube', lightPosition: [0, 0, -3], panels: false }

/** Undoes the sRGB encoding and the roll-off. */
const radianceAt = (image, point) =>
  toLinear(image.at(...image.pixelOf(point)).map((byte) => byte / 255)).map((shown) => -Math.log(1 - shown))

/** The sum of R over the lit face of a cube, as seen from a point `depth` behind it. All in mm. */
function sumOverFace(side, [x, y], depth, d) {
  const cell = side / 300
  let sum = 0
  for (let u = (cell - side) / 2; u < side / 2; u += cell)
    for (let v = (cell - side) / 2; v < side / 2; v += cell) {
      const r = Math.hypot(u - x, v - y, depth)
      sum += ((Math.exp(-r / d) + Math.exp(-r / 3 / d)) / (8 * Math.PI * d * r)) * cell * cell
    }
  return sum
}

describe('subsurface-scattering', () => {
  test.each([
    ['from behind', { modelSize: 6, lightIntensity: 8 }, 6],
    ['from behind, in skin', { modelSize: 4, lightIntensity: 8, material: 'skin' }, 4],
    ['from the front', { modelSize: 12, lightIntensity: 1, lightPosition: [0, 0, 3] }, 0],
  ])('a cube lit %s glows with the sum of R over its lit face', async (_, params, depth) => {
    const figure = await mount(SubsurfaceScattering, { ...CUBE, ...params }, 600)
    const { modelSize, lightIntensity } = params
    const lit = await figure.pixels()
    await figure.set({ lightIntensity: 0 })
    const unlit = await figure.pixels()
    for (const x of [0, 0.6])
      mediaOf(figure.params).forEach(({ albedo, scatterDistance }, channel) => {
        const expected =
          lightIntensity * albedo * sumOverFace(modelSize, [(x * modelSize) / 2, 0], depth, scatterDistance)
        const glow = radianceAt(lit, [x, 0, 1])[channel] - radianceAt(unlit, [x, 0, 1])[channel]
        expectClose(glow, expected, 0.05 * expected + 0.003, `channel ${channel} at ${x}`)
      })
  })

  test('without scattering, the far side gets nothing and the near side Lambert’s cosine', async () => {
    const figure = await mount(SubsurfaceScattering, { ...CUBE, modelSize: 4, lightIntensity: 0 }, 600)
    const red = async (params) => (await figure.set(params), radianceAt(await figure.pixels(0), [0, 0, 1])[0])
    const unlit = await red({})
    expect(await red({ lightIntensity: 1 })).toBe(unlit)
    expectClose((await red({ lightPosition: [0, 4, 3] })) - unlit, 0.8 * 0.6, 0.01)
  })

  test('the radius, the light and the thickness are dragged and moved by keys', async () => {
    const figure = await mount(SubsurfaceScattering, { model: 'cube', panels: false }, 700)
    await figure.drag('Radius r', 30, 0)
    const dragged = figure.params.radius
    expect(dragged).toBeGreaterThan(3.5)
    await figure.press('Radius r', '{ArrowLeft}')
    expect(figure.params.radius).toBeLessThan(dragged)
    await figure.drag('Light', -60, 0)
    expect(figure.params.lightPosition[0]).toBeLessThan(1)
    await figure.set({ thickness: 2 })
    await figure.press('Thickness', '{ArrowDown}')
    expect(figure.params.thickness).toBeGreaterThan(2)
  })
})
