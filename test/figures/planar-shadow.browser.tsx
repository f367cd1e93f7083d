import { Plane, Ray, Sphere, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { PlanarShadow } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'

const BALL = new Sphere(new Vector3(0, 1.6, 0), 0.6)
const ball = (
  <mesh position={BALL.center}>
    <sphereGeometry args={[BALL.radius, 32, 16]} />
  </mesh>
)

/** What each pixel of the receiver's plane ought to show, by rays, and the share of each kind that is dark. */
async function darkShares(figure) {
  const { plane, lightPosition, lightType, receiverSize } = figure.params
  const image = await figure.pixels()
  const kindOf = (pixel) => {
    const ray = image.rayThrough(...pixel)
    const point = ray.intersectPlane(new Plane(new Vector3(...plane), plane[3]).normalize(), new Vector3())
    if (!point || ray.intersectsSphere(BALL)) return 'other'
    const light = new Vector3(...lightPosition)
    const toLight = (lightType === 'point' ? light.clone().sub(point) : light.clone()).normalize()
    const hit = new Ray(point, toLight).intersectSphere(BALL, new Vector3())
    const isInside = Math.abs(point.x) < receiverSize[0] / 2 && Math.abs(point.z) < receiverSize[1] / 2
    if (!hit) return point.length() < 1 ? 'lit' : 'other'
    if (lightType === 'point' && hit.y > light.y) return 'false'
    return isInside ? 'shadow' : Math.abs(point.x) > receiverSize[0] / 2 ? 'spill' : 'other'
  }
  const clear = image.grid(3).filter((pixel) => new Set(around(pixel).map(kindOf)).size === 1)
  const shareOf = (pixels) => pixels.filter((pixel) => image.at(...pixel)[0] < 140).length / pixels.length
  return Object.fromEntries(
    Object.entries(Object.groupBy(clear, kindOf)).map(([kind, pixels]) => [kind, shareOf(pixels)]),
  )
}

describe('planar-shadow', () => {
  test('the shadow covers the pixels whose ray to the light is blocked, and each failure is real', async () => {
    const figure = await mount(PlanarShadow, { children: ball, receiverSize: [3, 3] }, 500)
    expect(await darkShares(figure)).toMatchObject({ lit: 0, shadow: 1, spill: 1 })
    await figure.set({ polygonOffset: false })
    expect((await darkShares(figure)).shadow).toBeLessThan(1)
    await figure.set({ method: 'stencil' })
    expect(await darkShares(figure)).toMatchObject({ lit: 0, shadow: 1, spill: 0 })
    await figure.set({ lightType: 'directional', plane: [-0.2, 1, 0.1, 0.1], receiverSize: [5, 4] })
    expect(await darkShares(figure)).toMatchObject({ lit: 0, shadow: 1 })
    await figure.set({ preset: 'false-shadow', lightPosition: [0, 0.7, 0] })
    expect((await darkShares(figure)).false).toBe(1)
    await figure.set({ keepW: true })
    expect((await darkShares(figure)).false).toBe(0)
  })

  test('a pixel is blended once per layer, and the handles move', async () => {
    const figure = await mount(PlanarShadow, { model: 'sphere', opacity: 0.3, probe: [-0.2, 1.5, 0.1] }, 500)
    const [receiver, shadow] = await figure.history()
    expect(figure.values.layers).toBe(2)
    expectClose(shadow.color[0], 0x58 + (receiver.color[0] - 0x58) * 0.7 ** 2, 1.5)
    const [x] = figure.values.shadowPoint
    await figure.drag('Light', 30, 0)
    expect(figure.values.shadowPoint[0]).toBeLessThan(x)
    await figure.press('Normal n', '{ArrowRight}')
    expect(figure.params.plane[0]).toBeGreaterThan(0.05)
  })

  test('the headline tells a light in the plane from a ray that never lands', async () => {
    const figure = await mount(PlanarShadow, { lightPosition: [-1, 0, 0] }, 400)
    expect(figure.root.querySelector('.gfx-headline').textContent).toContain('The light is in the plane')
    await figure.set({ lightPosition: [-2, 1.35, 0] })
    expect(figure.root.querySelector('.gfx-headline').textContent).toContain('at infinity')
  })
})
