import { Matrix3, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { Rotations } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'

describe('rotations', () => {
  test('a ball is drawn as the ellipsoid that the blended matrix makes of it', async () => {
    const figure = await mount(Rotations, {
      model: 'sphere',
      method: 'matrix',
      t: 0.3,
      to: [3, 1, 0, 150],
      panels: undefined,
    })
    const image = await figure.pixels()
    const inverse = new Matrix3().set(...figure.values.matrix.flat()).invert()
    const isInside = (pixel) => {
      const ray = image.rayThrough(...pixel)
      ray.origin.applyMatrix3(inverse)
      ray.direction.applyMatrix3(inverse).normalize()
      return ray.distanceToPoint(new Vector3()) < 1.05
    }
    const clear = image.grid(9).filter((pixel) => new Set(around(pixel, 3).map(isInside)).size === 1)
    const isDrawn = (pixel) => `${image.at(...pixel)}` !== `${image.at(1, 1)}`
    expect(clear.filter(isInside).length).toBeGreaterThan(100)
    expect(clear.filter((pixel) => isDrawn(pixel) !== isInside(pixel))).toEqual([])
  })

  test('poses, rings and the angle follow the mouse and the keys', async () => {
    const figure = await mount(Rotations, { t: 0, panels: undefined })
    await figure.drag('From: nose', -15, -30)
    const [, pitch, roll] = figure.values.eulerAngles
    expect(pitch).toBeGreaterThan(10)
    await figure.press('From: wing', '{ArrowUp}')
    expectClose(figure.values.eulerAngles[1], pitch, 0.1)
    expect(figure.values.eulerAngles[2]).toBeLessThan(roll - 2)

    await figure.set({ preset: 'gimbals' })
    await figure.press('Pitch', '{ArrowUp>3/}')
    expect(figure.params.pitch).toBeGreaterThan(30)
    await figure.drag('Yaw', 40, 0)
    expect(figure.params.yaw).toBeGreaterThan(55)

    await figure.set({ preset: 'axis' })
    await figure.dragTo('Angle', [0.1, 0.632, -0.895])
    expectClose(figure.params.to[3], 90, 2)
  })
})
