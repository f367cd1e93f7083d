import { describe, expect, test } from 'vitest'
import * as library from '../../src'
import { EnvironmentMap, LightingStudio, ShadingModes, ShadowMapDemo } from '../../src'
import { loadAsset } from '../../src/assets/load'
import { pictureBytes } from '../../src/assets/pictures/textures'
import { fromHalf } from '../../src/assets/images/Raster'
import { catalog } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const URLS = import.meta.glob('../fixtures/files/**', { query: '?url&no-inline', import: 'default', eager: true })
const fixture = async (name) => new File([await (await fetch(URLS[`../fixtures/files/${name}`])).blob()], name)
const fixtures = (...names) => Promise.all(names.map(fixture))
const statusOf = ({ root }) => root.querySelector('.gfx-notice[role="status"]')?.textContent

const HUES = { 110: 'yellow', '001': 'blue', 100: 'red', '010': 'green', '011': 'cyan', 111: 'white', '000': 'black' }

/** The name of a pure colour, however it is lit. */
function hueOf(rgb) {
  const most = Math.max(...rgb)
  if (most < 12) return 'black'
  return HUES[rgb.map((value) => (value > 0.8 * most ? 1 : value < 0.25 * most ? 0 : '?')).join('')]
}

/** Which of these colours cover more than a few pixels. */
async function huesIn(figure, among = ['yellow', 'blue', 'black']) {
  const image = await figure.pixels()
  const hues = image.grid(2).map(([x, y]) => hueOf(image.at(x, y)))
  return among.filter((hue) => hues.filter((one) => one === hue).length > 25)
}

describe('a model’s own look', () => {
  test('as ShadowMapDemo shows it', async () => {
    const figure = await mount(ShadowMapDemo, { panels: false }, 480)
    expect(await huesIn(figure)).toEqual([])
    const oneImage = JSON.parse(await (await fixture('two-images.gltf')).text())
    oneImage.materials[0] = { pbrMetallicRoughness: { baseColorFactor: [1, 1, 0, 1] } }
    const shifted = (await (await fixture('materials.obj')).text()).replace('vt 0.5 0.25', 'vt -3.5 7.25')
    const sides = await fixtures('materials.mtl', 'halves.png')
    for (const [model, texture, hues] of [
      [[await fixture('materials.obj'), ...sides], 'none', ['yellow', 'blue']],
      [[new File([shifted], 'tiled.obj'), ...sides], 'none', ['yellow', 'blue']],
      [[await fixture('materials.obj'), ...sides], sides[1], ['blue']],
      [await fixture('face-texcoords.ply'), sides[1], ['yellow']],
      [await fixtures('face-texcoords.ply', 'halves.png'), 'none', ['yellow']],
      [await fixture('face-colours.ply'), 'none', ['yellow', 'blue']],
      [await fixture('two-images.gltf'), 'none', ['yellow', 'blue']],
      [new File([JSON.stringify(oneImage)], 'one-image.gltf'), 'none', ['yellow', 'blue']],
      [await fixture('texture-transform.gltf'), 'none', ['blue']],
      [await fixture('second-texcoord.gltf'), 'none', ['blue']],
      ['cube', await fixture('transparent.png'), ['yellow']],
    ]) {
      await figure.set({ model, texture })
      const name = [model].flat()[0].name
      expect([name, figure.alert, statusOf(figure), await huesIn(figure)]).toEqual([name, undefined, undefined, hues])
    }
  })

  test('reaches LightingStudio', async () => {
    const figure = await mount(LightingStudio, { panels: false, model: await fixture('two-images.gltf') }, 480)
    expect(await huesIn(figure, ['yellow', 'blue'])).toEqual(['yellow', 'blue'])
  })

  test.each([
    ['en', /Line 9 was skipped/, /halves\.png is missing/],
    ['es', /omitido la línea 9/, /falta halves\.png/],
    ['ca', /omès la línia 9/, /falta halves\.png\. Tria/],
  ])('what is left out is said, in %s, and the rest is drawn', async (lang, skipped, missing) => {
    // Long enough to be read in a worker.
    const model = new File([await fixture('one-bad-index.obj'), '#\n'.repeat(60_000)], 'long.obj')
    const figure = await mount(ShadowMapDemo, { lang, panels: false, model }, 400)
    await expect.poll(() => statusOf(figure)).toMatch(skipped)
    await figure.set({ model: await fixtures('materials.obj', 'materials.mtl') })
    expect(statusOf(figure)).toMatch(missing)
    expect([figure.alert, await huesIn(figure)]).toEqual([undefined, ['yellow']])
  })
})

describe('images', () => {
  const bytesOf = async (name, size) => pictureBytes(await loadAsset('texture', await fixture(name)), size)

  test.each(['bmp', 'tga', 'ppm', 'gif'])('halves.%s is as the PNG', async (ending) =>
    expect(await bytesOf(`halves.${ending}`, [16, 16])).toEqual(await bytesOf('halves.png', [16, 16])),
  )

  // ImageMagick wrote these from quarters.png.
  const forms = Object.keys(URLS).flatMap((path) => /forms\/(?!quarters).*/.exec(path) ?? [])
  test.each(forms)('%s is as the PNG', async (name) =>
    expectClose(await bytesOf(name, [13, 6]), await bytesOf('forms/quarters.png', [13, 6]), 1),
  )

  test('an HDR image keeps its range', async () => {
    const picture = await loadAsset('texture', await fixture('halves.hdr'))
    const [{ data }, ...smaller] = picture.radiance().mipmaps
    const colors = [data.subarray(-4), data.subarray(0, 4), smaller.at(-1).data]
    expectClose(
      colors.map((color) => [...color].map(fromHalf)),
      [2, 2, 0, 1, 0, 0, 0.5, 1, 1, 1, 0.25, 1],
    )
    expectClose(pictureBytes(picture, [32, 16]).subarray(0, 4), [0, 0, 188, 255], 1)
  })
})

describe('EnvironmentMap', () => {
  /** What the mirror ball shows high up and low down. */
  async function mirrored(figure) {
    const image = await figure.pixels()
    return [0.7, -0.7].map((y) => image.at(...image.pixelOf([0, y, Math.sqrt(1 - y * y)])))
  }

  test('shows an HDR panorama in sRGB', async () => {
    const figure = await mount(EnvironmentMap, { texture: await fixture('halves.hdr'), azimuth: 0, elevation: 0 }, 600)
    const [above, below] = await mirrored(figure)
    expectClose([above, below], [255, 255, 0, 0, 0, 188], 2)
  })

  test('takes a cross, lying or upright', async () => {
    const lying = await fixture('cube-cross.png')
    const bitmap = await createImageBitmap(lying)
    const side = bitmap.width / 4
    const context = new OffscreenCanvas(3 * side, 4 * side).getContext('2d')
    context.fillRect(0, 0, 3 * side, 4 * side)
    context.drawImage(bitmap, 0, 0)
    context.drawImage(bitmap, 3 * side, side, side, side, side, 3 * side, side, side)
    const figure = await mount(EnvironmentMap, { elevation: 0 }, 600)
    for (const texture of [lying, await context.canvas.convertToBlob()]) {
      const around = []
      for (const azimuth of [0, 90, 180, -90]) {
        await figure.set({ texture, azimuth })
        const image = await figure.pixels()
        around.push(hueOf(image.at(image.width / 2, image.height / 2)))
      }
      await figure.set({ azimuth: 0 })
      const [above, below] = (await mirrored(figure)).map(hueOf)
      expect([above, below, around.sort()]).toEqual(['yellow', 'blue', ['cyan', 'green', 'red', 'white']])
      expect(await huesIn(figure, ['black'])).toEqual([])
    }
  })
})

test('ShadingModes shows a dropped model, and keeps its sphere if the file fails', async () => {
  const figure = await mount(ShadingModes, {}, 480)
  const drop = async (file) => {
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(file)
    figure.root
      .querySelector('canvas')
      .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
    await figure.ref.current.settled()
  }
  await drop(new File(['v 0 0'], 'bad.obj'))
  expect(figure.params.shape).toBe('sphere')
  await drop(await fixture('pyramid.off'))
  expect(figure.values.triangleCount).toBe(6)
})

describe('modelUp stands up a model whose z axis points up', () => {
  const wedge = (name, order) => {
    const points = [
      [-1, 0, -1],
      [1, 0, -1],
      [1, 0, 1],
      [-1, 0, 1],
      [0.4, 3, 0.2],
    ]
    const faces = ['4 3 5', '3 2 5', '2 1 5', '1 4 5', '1 2 3', '1 3 4'].map((face) => face.replace(/\d/g, '$&/$&'))
    const uvs = ['0 0', '1 0', '1 1', '0 1', '0.5 0.5']
    return new File(
      [
        [
          ...points.map((point) => `v ${order(point).join(' ')}`),
          ...uvs.map((uv) => `vt ${uv}`),
          ...faces.map((face) => `f ${face}`),
        ].join('\n'),
      ],
      name,
    )
  }
  const upright = wedge('y.obj', (point) => point)
  const lying = wedge('z.obj', ([x, y, z]) => [x, -z, y])
  const difference = (one, other) => one.data.filter((value, at) => Math.abs(value - other.data[at]) > 12).length

  test.each(catalog.filter(({ params }) => 'model' in params).map(({ id }) => id))('%s', async (id) => {
    const Figure = library[id.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase())]
    const figure = await mount(Figure, { panels: false, model: lying }, 420)
    const before = await figure.pixels()
    await figure.set({ modelUp: 'z' })
    const stood = await figure.pixels()
    await figure.set({ model: upright, modelUp: 'y' })
    const expected = await figure.pixels()
    expect(difference(stood, expected)).toBeLessThan(difference(before, expected) / 20)
  })
})
