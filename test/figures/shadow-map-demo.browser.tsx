import { Box } from '@react-three/drei'
import { Ray, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { ShadowMapDemo } from '../../src'
import { builtInModel } from '../../src/assets/models/builtInModels'
import { castRay } from '../../src/assets/models/parts'
import { model } from '../../src/figures/shadows/shadow-map-demo/model'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'

/** Floor pixels away from any edge, each with whether a ray to the light is blocked and whether the GPU shaded it. */
async function floorSamples(figure) {
  const image = await figure.pixels()
  const { parts, light } = model(figure.params, { model: builtInModel(figure.params.model) })
  const isBlocked = (pixel) => {
    const hit = castRay(parts, image.rayThrough(...pixel))
    if (hit?.part !== parts.at(-1) || hit.point.y < -1e-6) return undefined
    const toLight = light.isPerspectiveCamera
      ? light.position.clone().sub(hit.point).normalize()
      : light.getWorldDirection(new Vector3()).negate()
    return castRay(parts, new Ray(hit.point, toLight), 1e-3) !== undefined
  }
  return image.grid(9).flatMap((pixel) => {
    const answers = new Set(around(pixel, 3).map(isBlocked))
    return answers.size === 1 && !answers.has(undefined)
      ? [{ blocked: answers.has(true), dark: image.at(...pixel)[0] < 160 }]
      : []
  })
}

describe('shadow-map-demo', () => {
  test.each(['spot', 'directional'])(
    'shadowed pixels are those whose ray to a %s light is blocked',
    async (lightType) => {
      const samples = await floorSamples(await mount(ShadowMapDemo, { lightType, model: 'cylinder' }))
      expect(samples.filter(({ blocked }) => blocked).length).toBeGreaterThan(20)
      expect(samples.filter(({ blocked, dark }) => blocked !== dark)).toEqual([])
    },
  )

  test('acne appears with no bias, and polygon offset cures it', async () => {
    const figure = await mount(ShadowMapDemo, { bias: 0, mapSize: 256, model: 'cylinder' })
    const acneShare = async () => {
      const open = (await floorSamples(figure)).filter(({ blocked }) => !blocked)
      return open.filter(({ dark }) => dark).length / open.length
    }
    expect(await acneShare()).toBeGreaterThan(0.2)
    await figure.set({ offsetFactor: 1.5 })
    expect(await acneShare()).toBe(0)
    await figure.click('Code')
    await figure.click('gl.enable(gl.POLYGON_OFFSET_FILL)')
    expect(await acneShare()).toBeGreaterThan(0.2)
  })

  test('the stored depth is the one in the GPU’s map', async () => {
    const figure = await mount(ShadowMapDemo)
    for (const params of [
      {},
      { probe: [1, 0, 1.6] },
      { mapSize: 64, offsetFactor: 2 },
      { lightType: 'directional', mapSize: 1024 },
    ]) {
      await figure.set(params)
      expectClose((await figure.history())[0].depth, figure.values.storedDepth, 2e-4, JSON.stringify(params))
    }
  })

  test('the pixel turns lit just as the bias passes the gap between the two depths', async () => {
    const figure = await mount(ShadowMapDemo)
    const gap = figure.values.fragmentDepth - figure.values.storedDepth
    for (const [share, isLit] of [
      [0.9, false],
      [1.1, true],
    ]) {
      await figure.set({ bias: share * gap })
      expect([figure.values.lit, (await figure.history())[1].color[0] > 160]).toEqual([isLit, isLit])
    }
  })

  test('an offset unit is one or two steps of the depth buffer', async () => {
    const figure = await mount(ShadowMapDemo)
    const depths = async () => [(await figure.history())[0].depth, figure.values.storedDepth]
    const before = await depths()
    await figure.set({ offsetUnits: 2 ** 18 })
    const [onGpu, inModel] = (await depths()).map((depth, index) => (depth - before[index]) * 2 ** 6)
    expectClose(inModel, 1)
    expectClose(onGpu, 1.5, 0.501)
  })

  test('the presets make their point at the probe, and the pixel agrees', async () => {
    const figure = await mount(ShadowMapDemo)
    const redAtProbe = async () => (await figure.history())[1].color[0]
    const inShadow = await redAtProbe()
    expect(figure.values.lit).toBe(false)
    await figure.set({ preset: 'peter-panning' })
    expect(figure.values.lit).toBe(true)
    expect(figure.values.fragmentDepth).toBeGreaterThan(figure.values.storedDepth + 0.01)
    await figure.set({ preset: 'acne' })
    expect(figure.values.lit).toBe(false)
    expectClose(figure.values.fragmentDepth, figure.values.storedDepth, 0.001)
    await figure.set({ preset: 'pcf' })
    expectClose(figure.values.visibility, 0.5, 0.35)
    const partly = await redAtProbe()
    await figure.set({ bias: 1 })
    expect(partly).toBeGreaterThan(inShadow + 10)
    expect(partly).toBeLessThan((await redAtProbe()) - 10)
  })

  test('the probe slides out of the shadow, and the keys move the light', async () => {
    const figure = await mount(ShadowMapDemo)
    await figure.drag('Probe P', -30, 55)
    expect(figure.values.lit).toBe(true)
    expectClose(figure.params.probe[1], 0, 1e-3)
    const [x] = figure.params.lightPosition
    await figure.press('Light', '{ArrowRight}{ArrowRight}')
    expect(figure.params.lightPosition[0]).toBeGreaterThan(x)
  })

  test('R3F and drei children are the scene, and follow their props', async () => {
    const props = (x) => ({
      lightPosition: [0, 4, 0.01],
      probe: [0, 0, 0],
      children: <Box position={[x, 1, 0]} material-color="blue" />,
    })
    const figure = await mount(ShadowMapDemo, props(0))
    const image = await figure.pixels()
    const [red, , blue] = image.at(...image.pixelOf([0.2, 1.5, 0.2]))
    expect(blue - red).toBeGreaterThan(100)
    expect(figure.values.lit).toBe(false)
    await figure.rerender(props(2))
    expect(figure.values.lit).toBe(true)
  })

  test.each([0, 0.003])('the cross-section shades the floor where the GPU does, at a bias of %s', async (bias) => {
    const figure = await mount(ShadowMapDemo, {
      preset: 'acne',
      mapSize: 16,
      bias,
      model: 'cube',
      probe: [0.4, 0, 1.3],
    })
    const image = await figure.pixels()
    const { surface, toWorld } = model(figure.params, { model: builtInModel('cube') }).section
    const isDark = (pixel) => image.at(...pixel)[0] < 160
    for (const kind of ['lit', 'shadowed']) {
      const onFloor = surface[kind].map(toWorld).filter(({ x, y, z }) => Math.hypot(x - 0.4, 1e4 * y, z - 1.3) < 0.7)
      const clear = onFloor.map(image.pixelOf).filter((pixel) => new Set(around(pixel, 1).map(isDark)).size === 1)
      expect(clear.length, kind).toBeGreaterThan(20)
      expect(
        clear.filter((pixel) => isDark(pixel) !== (kind === 'shadowed')),
        kind,
      ).toEqual([])
    }
  })
})
