import { Plane, Ray, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { StencilMirror } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'

const BALLS = { red: [-0.7, 0.9, -0.3], lime: [0.9, 1.4, -0.4] }
const RADIUS = 0.45
const ball = (color, position) => (
  <mesh key={color} position={position}>
    <sphereGeometry args={[RADIUS, 48, 24]} />
    <meshStandardMaterial color={color} />
  </mesh>
)
const balls = Object.entries(BALLS).map(([color, position]) => ball(color, position))

const ballOn = (ray) =>
  Object.keys(BALLS).find((name) => ray.intersectsSphere({ center: new Vector3(...BALLS[name]), radius: RADIUS }))
const nameOf = ([r, g, b]) => (r > g + 40 ? 'red' : g > r + 40 ? 'lime' : b > r + 60 ? 'blue' : 'nothing')

/** Where a ray meets the default mirror's plane, and how far inside the glass that is. */
function onMirror(ray) {
  const point = ray.intersectPlane(new Plane(new Vector3(0, 0, 1), 1.2), new Vector3())
  return { point, margin: Math.min(1.8 - Math.abs(point.x), 1.1 - Math.abs(point.y - 1.18)) }
}

const countOf = (image, name) => image.grid(3).filter((pixel) => nameOf(image.at(...pixel)) === name).length

describe('stencil-mirror', () => {
  test('stencil is set on the mirror and nowhere else', async () => {
    const figure = await mount(StencilMirror)
    await figure.click('Stencil')
    const image = await figure.pixels()
    const samples = image
      .grid(4)
      .map((pixel) => ({ ...onMirror(image.rayThrough(...pixel)), isSet: image.at(...pixel)[0] > 128 }))
    expect(samples.filter(({ isSet }) => isSet).length).toBeGreaterThan(1000)
    expect(samples.filter(({ margin, isSet }) => Math.abs(margin) > 0.02 && isSet !== margin > 0)).toEqual([])
  })

  test.each(['stencil', 'texture'])('a mirror pixel shows what the reflected ray hits, by %s', async (method) => {
    const image = await (await mount(StencilMirror, { method, floor: false, opacity: 0, children: balls })).pixels()
    const expected = (pixel) => {
      const ray = image.rayThrough(...pixel)
      const { point, margin } = onMirror(ray)
      if (margin < 0.1 || ballOn(ray)) return undefined
      return ballOn(new Ray(point, ray.direction.clone().multiply(new Vector3(1, 1, -1)))) ?? 'nothing'
    }
    const clear = image.grid(4).filter((pixel) => expected(pixel) && new Set(around(pixel).map(expected)).size === 1)
    expect(new Set(clear.map(expected)).size).toBe(3)
    expect(clear.filter((pixel) => nameOf(image.at(...pixel)) !== expected(pixel))).toEqual([])
  })

  test('with the light reflected, a point is as bright in the mirror as it really is', async () => {
    const figure = await mount(StencilMirror, { floor: false, opacity: 0, children: ball('#f00', [-0.7, 0.5, -0.3]) })
    const brightnessGap = async (normal) => {
      const image = await figure.pixels()
      const [x, y, z] = new Vector3(...normal).setLength(RADIUS).add(new Vector3(-0.7, 0.5, -0.3))
      return Math.abs(image.at(...image.pixelOf([x, y, z]))[0] - image.at(...image.pixelOf([x, y, -2.4 - z]))[0])
    }
    // A normal that leans towards the mirror must be reflected too.
    await figure.set({ lightPosition: [-0.6, 1.6, -0.9] })
    expect(await brightnessGap([0.75, 0.63, -0.2])).toBeLessThan(6)
    await figure.set({ lightPosition: [-0.6, 1.6, -0.3] })
    expect(await brightnessGap([0.6, 0.8, 0])).toBeLessThan(6)
    await figure.set({ reflectLights: false })
    expect(await brightnessGap([0.6, 0.8, 0])).toBeGreaterThan(15)
  })

  test('an object behind the mirror shows only without the clip plane', async () => {
    const figure = await mount(StencilMirror, { floor: false, opacity: 0, children: ball('#00f', [0, 1.1, -2]) })
    expect(countOf(await figure.pixels(), 'blue')).toBe(0)
    await figure.click('Code')
    await figure.click('uniform clipPlane = mirrorPlane')
    expect(figure.params.clipPlane).toBe(false)
    expect(countOf(await figure.pixels(), 'blue')).toBeGreaterThan(100)
  })

  test('the pixel history follows the probe through the four passes', async () => {
    const figure = await mount(StencilMirror)
    const [mask, reflected, glass, real] = await figure.history()
    expect(mask).toMatchObject({ depth: 1, stencil: 1 })
    expect(reflected.depth).toBeLessThan(1)
    expect(glass.depth).toBeLessThan(reflected.depth)
    expectClose(
      glass.color,
      reflected.color.map((value, channel) => 0.84 * value + 0.16 * [0x5f, 0xa3, 0xc9][channel]),
      1.5,
    )
    expect(real.color).toEqual(glass.color)
    await figure.set({ probe: [-2.2, 0.5] })
    expect((await figure.history())[0].stencil).toBe(0)
  })

  test('the handles slide and turn the mirror', async () => {
    const figure = await mount(StencilMirror)
    await figure.drag('Mirror', 14, -4)
    expectClose(figure.params.plane.slice(0, 3), [0, 0, 1])
    expect(figure.params.plane[3]).toBeGreaterThan(1.3)
    await figure.press('Normal n', '{ArrowRight}')
    expect(figure.params.plane[0]).toBeGreaterThan(0.03)
    await figure.drag('Probe P', -40, 0)
    expect(figure.params.probe[0]).toBeLessThan(0)
  })
})
