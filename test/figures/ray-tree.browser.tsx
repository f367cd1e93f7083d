import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { RayTree } from '../../src'
import { listNodes } from '../../src/figures/rays/ray-tree/listNodes'
import { model } from '../../src/figures/rays/ray-tree/model'
import { largestGap } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'
import { posterPicture } from '../support/posterPicture.ts'

const OWN_SCENE = {
  objects: [
    {
      type: 'triangle',
      vertices: [
        [-2, 0, 0],
        [0, 0, -1],
        [-1, 2, 0],
      ],
      color: [0, 1, 0],
      kr: 0.4,
      kt: 0.4,
    },
    { type: 'box', center: [1, 0.6, 0], size: [1, 1, 1], turn: 30, kr: 0.3, kt: 0.6 },
    { type: 'plane', point: [0, 0, 0], normal: [0, 2, 0], checker: [0.2, 0.2, 0.6], checkerSize: 2, kr: 0.2 },
  ],
  lights: [
    { position: [3, 4, 2], color: [0.6, 0.4, 0.2] },
    { position: [-3, 4, 3], color: [0.2, 0.3, 0.6] },
  ],
  camera: { position: [0, 3, 4], target: [0, 0.5, 0] },
}

const WITH_HIDING = {
  ...OWN_SCENE,
  objects: OWN_SCENE.objects.map((object, index) => ({
    ...object,
    hiddenFrom: ['camera', 'shadow', ['refracted']][index],
  })),
}

describe('ray-tree', () => {
  test.each([
    ['the default scene', { maxDepth: 8, threshold: 0.005 }],
    ['total reflection', { preset: 'total-internal-reflection', glassShadows: 'opaque' }],
    ['a lecturer’s scene', { scene: OWN_SCENE, maxDepth: 3, threshold: 0 }],
    ['hidden objects', { scene: WITH_HIDING, maxDepth: 3, threshold: 0, hiddenObject: 2, hiddenFrom: 'reflected' }],
  ])('the tree’s colour is the GPU’s pixel: %s', async (_, props) => {
    const figure = await mount(RayTree, props)
    const image = await figure.pixels()
    const traced = (pixel) => model({ ...figure.params, pixel })
    const bytes = (pixel) => traced(pixel).color.map((value) => 255 * Math.min(1, value))
    const smooth = image
      .grid(23)
      .filter((pixel) => around(pixel, 1).every((other) => largestGap(bytes(other), bytes(pixel)) < 4))
    const branching = smooth.filter((pixel) =>
      listNodes(traced(pixel).tree).some(({ node }) => node.reflected && node.transmitted),
    )
    expect(branching.length).toBeGreaterThan(20)
    expect(smooth.filter((pixel) => largestGap(bytes(pixel), image.at(...pixel)) > 2)).toEqual([])
  })

  test('the pixel follows the mouse and the keys', async () => {
    const figure = await mount(RayTree, { maxDepth: 1 })
    await figure.drag('Pixel', 200, -100)
    expect(figure.values).toMatchObject({ rayCount: 1, tree: { hit: null } })
    const [x, y] = figure.params.pixel
    await figure.press('Pixel', '{ArrowLeft}')
    expect(figure.params.pixel[0]).toBeLessThan(x)
    expect(figure.params.pixel[1]).toBe(y)
  })

  test('ray casting fills the grid cell by cell', async () => {
    const figure = await mount(RayTree, { preset: 'ray-casting', pixel: [630, 470] })
    const nextCell = async () => (await figure.pixels()).at(10, 450)
    const blank = await nextCell()
    await figure.click('Forward')
    expect(figure.params.pixel).toEqual([10, 450])
    expect(largestGap(await nextCell(), blank)).toBeGreaterThan(50)
    expect(
      largestGap(
        await nextCell(),
        figure.values.color.map((value) => value * 255),
      ),
    ).toBeLessThan(1)
  })

  test('a step shows the tree so far, and a node shows its own sum', async () => {
    const figure = await mount(RayTree, { step: 2 })
    expect(figure.root.querySelectorAll('.gfx-tree button')).toHaveLength(3)
    figure.getByRole('button', { name: 'Refracted ray PT, weight 0.88: glass' }).focus()
    expect(await figure.findAllByText('not traced')).toHaveLength(2)
  })

  test('a click on a ray in the scene chooses its node, and the reverse', async () => {
    const figure = await mount(RayTree, { panels: undefined, maxDepth: 1, pixel: [450, 200] })
    const chosen = () => figure.root.querySelector('.gfx-tree [aria-pressed="true"] b').textContent
    const canvas = figure.root.querySelectorAll('canvas')[1]
    const { origin, direction } = figure.values.tree.reflected
    const image = await figure.pixels(1)
    const [x, y] = image.pixelOf(origin.map((start, axis) => start + 0.4 * direction[axis]))
    await userEvent.click(canvas, { position: { x, y: image.height - y } })
    expect([figure.params.ray, chosen()]).toEqual(['PR', 'reflected'])
    figure.root.querySelector('.gfx-tree button').focus()
    await figure.ref.current.settled()
    expect(canvas.parentElement.textContent).toContain('eye ray → mirror')
  })

  test('its poster is the picture with the rays', async () => {
    const { root } = await mount(RayTree, { panels: undefined, cellSize: 40 })
    expect(posterPicture(root).querySelector('canvas').ariaLabel).toMatch('with the rays of the chosen pixel')
  })
})
