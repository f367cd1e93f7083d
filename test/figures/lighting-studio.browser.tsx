import { Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { LightingStudio } from '../../src'
import { compute } from '../../src/catalog'
import { blackBody } from '../../src/math/blackBody'
import { fromHex, toLinear, toSrgb } from '../../src/math/color'
import { expectClose } from '../support/close.ts'
import { countGlObjects } from '../support/glObjects.ts'
import { mount } from '../support/mount.tsx'
import { around, readPixels } from '../support/pixels.ts'
import { spreadOf } from '../support/shades.ts'

const ONE_LIGHT = { model: 'sphere', ambient: 0, fillIntensity: 0, rimIntensity: 0, keyTemperature: 6500 }
/** A tall box stacks the pictures, so the portrait is wide enough to show the wall. */
const STACKED = { panels: false, style: { height: 640 } }
const POINT_LIGHT = { ...ONE_LIGHT, keySoftness: 0, keyShadows: false, ...STACKED }
const EYE = new Vector3(0, 0.25, 6)
const ON_WALL = [-2, 0.6, -3]
const WALL_ALBEDO = toLinear(fromHex('#34373d'))

const bytesAt = (image, point) => image.at(...image.pixelOf(point))

/** A place at this distance from `ON_WALL`, and this many degrees from the wall's normal. */
function offWall(distance, degrees) {
  const angle = (degrees * Math.PI) / 180
  return [ON_WALL[0] + distance * Math.sin(angle), ON_WALL[1], ON_WALL[2] + distance * Math.cos(angle)]
}

/** What the eye gets from `ON_WALL`: Lambert and a normalised Blinn lobe with Schlick's Fresnel, seen through haze. */
function wallRadiance({ keyPosition, keyIntensity, keyTemperature, keyFalloff, keySoftness, ambient, haze }) {
  const point = new Vector3(...ON_WALL)
  const toLight = new Vector3(...keyPosition).sub(point)
  const L = toLight.clone().normalize()
  const V = EYE.clone().sub(point).normalize()
  const H = L.clone().add(V).normalize()
  const highlight = (0.04 + 0.96 * (1 - V.dot(H)) ** 5) * ((14 + 8) / 8) * H.z ** 14
  const wrap = (0.6 * keySoftness) / toLight.length()
  const cosine = Math.abs(L.z) < wrap ? (L.z + wrap) ** 2 / (4 * wrap) : Math.max(L.z, 0)
  const transmitted = Math.exp(-haze * EYE.distanceTo(point))
  return WALL_ALBEDO.map((albedo, channel) => {
    const emitted = keyIntensity * blackBody(keyTemperature)[channel]
    const irradiance = emitted * (3 / toLight.length()) ** keyFalloff * cosine
    return transmitted * (albedo * ambient + (albedo + highlight) * irradiance) + (1 - transmitted) * 0.12 * emitted
  })
}

describe('lighting-studio', () => {
  test('from twice as far, a light gives 1, 1/2 or 1/4 as much, by its falloff', async () => {
    const figure = await mount(LightingStudio, { ...POINT_LIGHT, keyIntensity: 2 }, 500)
    const greenFrom = async (distance, keyFalloff) => {
      await figure.set({ keyPosition: offWall(distance, 20), keyFalloff })
      return toLinear(bytesAt(await figure.pixels(), ON_WALL).map((byte) => byte / 255))[1]
    }
    for (const falloff of [0, 1, 2])
      expectClose((await greenFrom(4, falloff)) / (await greenFrom(2, falloff)), 2 ** -falloff, 0.015)
  })

  test.each([
    ['head-on light', {}],
    ['slanting light', { keyPosition: offWall(2, 65), keyFalloff: 2 }],
    ['grazing light, which wraps', { keyPosition: offWall(2, 90), keySoftness: 1.5 }],
    ['warm light', { keyTemperature: 2700 }],
    ['haze', { haze: 0.1, ambient: 0.5 }],
    ['ambient light alone', { keyPosition: offWall(2, 120), ambient: 0.5 }],
  ])('the wall has the radiance of the closed form in %s', async (_, params) => {
    const base = { ...POINT_LIGHT, keyIntensity: 2, keyPosition: offWall(4, 0) }
    const figure = await mount(LightingStudio, { ...base, ...params }, 500)
    const expected = toSrgb(wallRadiance(figure.params)).map((channel) => 255 * channel)
    expectClose(bytesAt(await figure.pixels(), ON_WALL), expected, 1.5)
  })

  test('a linked light gives its own group all of its light, and the others none', async () => {
    const figure = await mount(LightingStudio, { ...POINT_LIGHT, keyPosition: [0, 0, 6] }, 500)
    const points = { subject: [0, 0, 1], props: [1.36, -0.41, -1.44], backdrop: ON_WALL }
    const unlinked = await figure.pixels()
    for (const point of Object.values(points)) expect(bytesAt(unlinked, point)[1]).toBeGreaterThan(40)
    for (const keyLink of ['subject', 'props', 'backdrop', 'eyes']) {
      await figure.set({ keyLink })
      const linked = await figure.pixels()
      for (const [group, point] of Object.entries(points))
        expect(bytesAt(linked, point), `${keyLink} on ${group}`).toEqual(
          group === keyLink ? bytesAt(unlinked, point) : [0, 0, 0],
        )
    }
  })

  test('the eyes are a part of the subject', async () => {
    const figure = await mount(LightingStudio, { ...POINT_LIGHT, model: 'bust', keyLink: 'eyes' }, 500)
    const eyes = await figure.pixels()
    await figure.set({ keyLink: 'subject' })
    const subject = await figure.pixels()
    const onEyes = eyes.grid(1).filter((pixel) => eyes.at(...pixel)[1] > 40)
    expect(onEyes.length).toBeGreaterThan(10)
    expect(onEyes.filter((pixel) => subject.at(...pixel)[1] < eyes.at(...pixel)[1])).toEqual([])
  })

  test('moving a light draws only its tile, its own picture and the main one', async () => {
    const counts = countGlObjects()
    const figure = await mount(LightingStudio, { model: 'cube' }, 900)
    const drawsOf = async (params) => {
      const before = counts.draws
      await figure.set(params)
      return counts.draws - before
    }
    // The subject and three props cast shadows, and a picture adds the wall and the floor.
    const tile = 4
    const picture = 6
    const moves = []
    for (const y of [1, 1.2, 1.4]) moves.push(await drawsOf({ keyPosition: [-2, y, 1] }))
    moves.push(await drawsOf({ fillPosition: [2, 1, 1] }), await drawsOf({ selected: 'rim' }))
    expect(moves).toEqual([...Array(3).fill(tile + 2 * picture), 2 * picture, 0])
  })

  test('the image is the sum of its lights in linear colour', async () => {
    const figure = await mount(
      LightingStudio,
      { ambient: 0, keyIntensity: 0.6, rimIntensity: 0.4, haze: 0.03, panels: false },
      360,
    )
    const whole = await figure.pixels()
    const alone = []
    for (const solo of ['key', 'fill', 'rim']) {
      await figure.set({ solo })
      alone.push(await figure.pixels())
    }
    // Edge pixels are averaged after sRGB encoding, so they cannot add up.
    const isSmooth = (pixel) =>
      alone.every((image) => spreadOf(around(pixel, 1).map((near) => image.at(...near)[1])) < 16)
    const smooth = whole.grid(7).filter(isSmooth)
    expect(smooth.length / whole.grid(7).length).toBeGreaterThan(0.75)
    const gaps = smooth.map((pixel) => {
      const parts = alone.map((image) => toLinear(image.at(...pixel).map((byte) => byte / 255)))
      const sum = toSrgb([0, 1, 2].map((channel) => parts[0][channel] + parts[1][channel] + parts[2][channel]))
      return Math.max(...whole.at(...pixel).map((byte, channel) => Math.abs(byte - 255 * sum[channel])))
    })
    expect(gaps.filter((gap) => gap > 2).length / gaps.length).toBeLessThan(0.005)
  })

  test('a shadow falls where the light is blocked, widens with softness, and obeys its switches', async () => {
    const figure = await mount(
      LightingStudio,
      { ...ONE_LIGHT, keyPosition: [0, 0, 3], keySoftness: 0, ...STACKED },
      500,
    )
    // From z = 3, a unit sphere's shadow on the wall at z = −3 has a radius of 6/√8.
    const wall = async (...radii) => {
      const image = await figure.pixels()
      return radii.map((radius) => image.at(...image.pixelOf([-radius * Math.cos(0.3), radius * Math.sin(0.3), -3]))[1])
    }
    const edge = 6 / Math.sqrt(8)
    const [inside, outside] = await wall(edge - 0.12, edge + 0.12)
    expect([inside, outside > 40]).toEqual([0, true])
    await figure.set({ keySoftness: 0.5 })
    expect((await wall(edge - 0.12))[0]).toBeGreaterThan(10)
    await figure.set({ keyShadows: false })
    expect((await wall(1.7))[0]).toBeGreaterThan(40)
    await figure.set({ fillIntensity: -1, fillTemperature: 6500, fillPosition: [0, 0, 3] })
    expect((await wall(1.7))[0]).toBeLessThan(5)
    await figure.set({ fillLink: 'subject' })
    expect((await wall(1.7))[0]).toBeGreaterThan(40)
  })

  test('the fill is at half the key, falloff follows the distance, and 6500 K is about white', async () => {
    expect(await compute('lighting-studio')).toMatchObject({ keyToFill: 2, stops: 1 })
    expectClose((await compute('lighting-studio', { fillPosition: [4, 2, 4], fillFalloff: 2 })).keyToFill, 8)
    expectClose(blackBody(6500), [1, 1, 1], 0.05)
    // CIE illuminant A, in linear sRGB.
    expectClose(blackBody(2856), [1.845, 0.826, 0.233], 0.02)
  })

  test('in the comparison, the left half keeps the first light, whichever of them cast shadows', async () => {
    const lights = { keyPosition: offWall(2, 0), fillPosition: offWall(2, 30), fillShadows: true, compare: true }
    const figure = await mount(LightingStudio, { ...POINT_LIGHT, ...lights, fillIntensity: 0.5 }, 500)
    const expected = toSrgb(wallRadiance({ ...figure.params, ambient: 0.6 * 0.5 })).map((channel) => 255 * channel)
    expectClose(bytesAt(await figure.pixels(), ON_WALL), expected, 1.5)
  })

  test('each small picture shows where its light falls, even while the light is off or negative', async () => {
    const figure = await mount(LightingStudio, { fillIntensity: -0.02 }, 900)
    const thumbnails = [...figure.root.querySelectorAll('.gfx-thumbnails canvas')].map(readPixels)
    expect(thumbnails).toHaveLength(6)
    for (const image of thumbnails)
      expect(image.grid(1).filter((pixel) => image.at(...pixel)[0] > 100).length).toBeGreaterThan(20)
    await figure.click('Kicker off')
    expect(figure.params).toMatchObject({ kickerIntensity: 1, selected: 'kicker', solo: 'none' })
  })

  test('lights are dragged, moved by keys and soloed', async () => {
    const figure = await mount(LightingStudio, { model: 'cube' }, 700)
    await figure.drag('Fill', 0, -20)
    expect(figure.params).toMatchObject({
      selected: 'fill',
      fillPosition: [expect.anything(), expect.toSatisfy((y) => y > 0), expect.anything()],
    })
    await figure.press('Key', '{ArrowDown}')
    expect(figure.params.keyPosition[1]).toBeLessThan(1.7)
    await figure.click('Rim 2.2')
    expect(figure.params.solo).toBe('rim')
  })
})
