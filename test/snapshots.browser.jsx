import { composeStories } from '@storybook/react-vite'
import { render } from '@testing-library/react'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import * as library from '../src'
import { componentName } from '../src/figure/defineFigure'
import { definitions } from '../src/figures/list'
import { layoutFaults } from './support/inspect.js'
import { mount } from './support/mount.jsx'

const storyFiles = import.meta.glob('../stories/*/*.stories.js')
const isPinned = await commands.canCompareSnapshots()

const WIDTH = 860
const POSTER_WIDTH = 420

async function storiesOf({ chapter, id }) {
  return Object.values(composeStories(await storyFiles[`../stories/${chapter}/${id}.stories.js`]()))
}

/** As a hosted service would: render the story, and shoot once its play function is done. */
async function shoot(Story, name, asProof) {
  const { container } = render(
    <div style={{ width: WIDTH }}>
      <Story />
    </div>,
  )
  await Story.play({ canvasElement: container })
  expect(layoutFaults(container)).toEqual([])
  const { x, y, width, height } = container.querySelector('.gfx-figure').getBoundingClientRect()
  return commands.snapshot(name, { x, y, width, height: Math.ceil(height) }, asProof)
}

async function reduced(blob, width, aspect) {
  const image = await createImageBitmap(blob)
  const canvas = Object.assign(document.createElement('canvas'), {
    width,
    height: Math.round(width / (aspect ?? image.width / image.height)),
  })
  Object.assign(canvas.getContext('2d'), { imageSmoothingQuality: 'high' }).drawImage(
    image,
    0,
    0,
    canvas.width,
    canvas.height,
  )
  return canvas
}

/** The mean difference of two pictures, from 0 to 255, once both are too small to show compression. */
async function coarseDifference(...blobs) {
  const [a, b] = await Promise.all(
    blobs.map(async (blob) => (await reduced(blob, 32, 1)).getContext('2d').getImageData(0, 0, 32, 32).data),
  )
  return a.reduce((sum, value, index) => sum + Math.abs(value - b[index]), 0) / a.length
}

describe.runIf(isPinned).each(definitions.map((definition) => [definition.id, definition]))('%s', (id, definition) => {
  test.each(Object.keys(definition.presets))('the story of %s looks like its baseline', async (preset) => {
    const Story = (await storiesOf(definition)).find((story) => story.args.preset === preset)
    expect(Story, 'a story for this preset').toBeDefined()
    expect(await shoot(Story, `${id}/${preset}`)).toBeNull()
  })

  test('the poster shows the default state', async () => {
    const figure = await mount(library[componentName(id)], { theme: 'light' }, WIDTH)
    const picture = await figure.ref.current.snapshot()
    const poster = await (await fetch(definition.poster)).blob()
    const isCurrent = (await coarseDifference(picture, poster).catch(() => 255)) < 1.5
    const fresh = (await reduced(picture, POSTER_WIDTH)).toDataURL('image/webp', 0.5)
    expect(isCurrent || (await commands.offerPoster(`${definition.chapter}/${id}`, fresh)), 'npm run accept').toBe(true)
  })
})

test.runIf(isPinned)('a small change in a shader fails its snapshot', async () => {
  const { shaderSource } = WebGL2RenderingContext.prototype
  vi.spyOn(WebGL2RenderingContext.prototype, 'shaderSource').mockImplementation(function (shader, source) {
    shaderSource.call(this, shader, source.replace('sun * 0.16', 'sun * 0.26'))
  })
  const [Story] = await storiesOf({ chapter: 'shadows', id: 'shadow-map-demo' })
  expect(await shoot(Story, 'shadow-map-demo/basics', true)).toMatch(/pixels changed/)
})
