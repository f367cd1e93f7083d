import { composeStories } from '@storybook/react-vite'
import { render } from '@testing-library/react'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { paintPicture } from '../src/core/share/paintPicture'
import { definitions } from '../src/figures/list'
import { layoutFaults } from './support/faults.ts'
import { posterPicture } from './support/posterPicture.ts'
import { drawsTextLikeBaselines, pictureRegions } from './support/snapshotText.ts'

const storyFiles = import.meta.glob('../stories/*/*.stories.ts')
const hasBaselineText = await drawsTextLikeBaselines()

const WIDTH = 760
const POSTER_WIDTH = 420

async function storiesOf({ chapter, id, presets }) {
  const stories = Object.values(composeStories(await storyFiles[`../stories/${chapter}/${id}.stories.ts`]()))
  const position = ({ args }) => Object.keys(presets).indexOf(args.preset)
  return stories.sort((a, b) => position(a) - position(b))
}

/** As a hosted service would: render the story, and shoot once its play function is done. */
async function shoot(Story, name, { asProof = false, picturesOnly = !hasBaselineText } = {}) {
  const { container, unmount } = render(
    <div style={{ width: WIDTH }}>
      <Story />
    </div>,
  )
  await Story.play({ canvasElement: container })
  expect.soft(layoutFaults(container), name).toEqual([])
  const figure = container.querySelector('.gfx-figure')
  const { x, y, width, height } = figure.getBoundingClientRect()
  const regions = picturesOnly ? pictureRegions(figure) : undefined
  return {
    container,
    unmount,
    problem: await commands.snapshot(name, { x, y, width, height: Math.ceil(height) }, { asProof, regions }),
  }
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

async function checkPoster({ chapter, id, poster }, root) {
  const picture = await paintPicture(posterPicture(root))
  const fresh = (await reduced(picture, POSTER_WIDTH)).toDataURL('image/webp', 0.5)
  const both = await Promise.all([fresh, poster].map(async (url) => (await fetch(url)).blob()))
  if ((await coarseDifference(...both).catch(() => 255)) < 1.5) return
  expect
    .soft(await commands.offerPoster(`${chapter}/${id}`, fresh), 'the poster is current (npm run accept)')
    .toBe(true)
}

describe.each(definitions.map((definition) => [definition.id, definition]))('%s', (id, definition) => {
  test('each story looks like its baseline, and the poster like the first', async () => {
    const stories = await storiesOf(definition)
    expect(stories.map(({ args }) => args.preset)).toEqual(Object.keys(definition.presets))
    let previous
    for (const Story of stories) {
      // Hidden rather than removed at once, so that the next story finds the shaders compiled.
      if (previous) previous.container.hidden = true
      const shot = await shoot(Story, `${id}/${Story.args.preset}`)
      expect.soft(shot.problem).toBeNull()
      if (previous) previous.unmount()
      else await checkPoster(definition, shot.container)
      previous = shot
    }
  })
})

test('with other text, the pictures are still compared', async () => {
  const [Story] = await storiesOf(definitions.find(({ id }) => id === 'shadow-map-demo'))
  const Recolored = () => (
    <>
      <style>{'.gfx-figure * { -webkit-text-fill-color: red }'}</style>
      <Story />
    </>
  )
  Recolored.play = Story.play
  const whole = await shoot(Recolored, 'shadow-map-demo/basics', { asProof: true, picturesOnly: false })
  expect(whole.problem).not.toBeNull()
  whole.unmount()
  expect((await shoot(Recolored, 'shadow-map-demo/basics', { asProof: true, picturesOnly: true })).problem).toBeNull()
})

test.each([false, true])('a small change in a shader fails its snapshot (pictures only: %s)', async (picturesOnly) => {
  const { shaderSource } = WebGL2RenderingContext.prototype
  vi.spyOn(WebGL2RenderingContext.prototype, 'shaderSource').mockImplementation(function (shader, source) {
    shaderSource.call(this, shader, source.replace('vec3(0.98, 0.93, 0.82)', 'vec3(0.93, 0.93, 0.82)'))
  })
  const [Story] = await storiesOf(definitions.find(({ id }) => id === 'shadow-map-demo'))
  const options = { asProof: true, picturesOnly: picturesOnly || !hasBaselineText }
  expect((await shoot(Story, 'shadow-map-demo/basics', options)).problem).toMatch(/pixels changed/)
})
