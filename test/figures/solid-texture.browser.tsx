import { Box3, Plane, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { SolidTexture } from '../../src'
import { model } from '../../src/figures/textures/solid-texture/model'
import { expectClose, largestGap } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'

const CUBE = new Box3(new Vector3(-1, -1, -1), new Vector3(1, 1, 1))
const CUT = new Plane(new Vector3(1, 1, 1).normalize(), -0.75)

/** The point of the cut cube that a ray meets. */
function pointOn(ray) {
  const onCube = ray.intersectBox(CUBE, new Vector3())
  if (!onCube || CUT.distanceToPoint(onCube) <= 0) return onCube
  const onCut = ray.intersectPlane(CUT, new Vector3())
  return CUBE.containsPoint(onCut) ? onCut : null
}

describe('solid-texture', () => {
  test('shader and model agree, on the surface and on the cut', async () => {
    const figure = await mount(SolidTexture, { lighting: false, frequency: 2, seed: 5 }, 700)
    for (const pattern of ['ramp', 'stripes', 'threshold', 'turbulence', 'wood', 'marble']) {
      await figure.set({ pattern })
      const image = await figure.pixels()
      const inside = image.grid(9).filter((pixel) => around(pixel).every((near) => pointOn(image.rayThrough(...near))))
      const wrong = inside.filter((pixel) => {
        const { color } = model({ ...figure.params, probe: pointOn(image.rayThrough(...pixel)).toArray() })
        return (
          largestGap(
            image.at(...pixel),
            color.map((value) => 255 * value),
          ) > 3
        )
      })
      expect(inside.length).toBeGreaterThan(300)
      // Pixels on the cube's creases mix two faces.
      expect(wrong.length / inside.length, pattern).toBeLessThan(0.02)
    }

    const [surface, count, cap] = await figure.history()
    expect(count.stencil).toBe(1)
    expect(cap.depth).toBeLessThan(surface.depth)
    await figure.drag('Probe P', -20, -15)
    expectClose(CUT.distanceToPoint(new Vector3(...figure.params.probe)), 0, 2e-3)
    await figure.press('Cut', '{ArrowUp}')
    expect(figure.params.cut).toBeGreaterThan(0.75)
  })
})
