import { ALL_FORMATS, BlobSource, CanvasSink, Input } from 'mediabunny'
import { expect, test } from 'vitest'
import { Refraction, ShadowMapDemo } from '../../src'
import { mount } from '../support/mount.tsx'

const PLAIN = { panels: undefined, model: 'cube', theme: 'light' }

function pixelsOf(image, width = image.width, height = image.height) {
  const context = new OffscreenCanvas(width, height).getContext('2d')
  context.imageSmoothingQuality = 'high'
  context.drawImage(image, 0, 0, width, height)
  return (x = 0, y = 0, across = width, down = height) =>
    context.getImageData(x, y, across, down).data.filter((_, at) => at % 4 === 0)
}

const meanDifference = (a, b) => a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length
const countSteps = (reds) => reds.filter((value, at) => Math.abs(value - reds[at - 1]) > 40).length

test('a wide snapshot is drawn anew, with its labels, and leaves the figure as it was', async () => {
  const figure = await mount(ShadowMapDemo, PLAIN, 500)
  const picture = figure.root.querySelector('[data-main]')
  const { width } = picture.querySelector('canvas')
  const [plain, wide] = await Promise.all(
    [undefined, { width: 2000 }].map(async (options) => createImageBitmap(await figure.ref.current.snapshot(options))),
  )
  expect([wide.width, wide.height]).toEqual([2000, Math.round((2000 * picture.clientHeight) / picture.clientWidth)])
  expect(meanDifference(pixelsOf(wide, 100, 60)(), pixelsOf(plain, 100, 60)())).toBeLessThan(3)
  // An enlarged copy would have soft edges.
  expect(countSteps(pixelsOf(wide)())).toBeGreaterThan(3 * countSteps(pixelsOf(plain, wide.width, wide.height)()))

  const label = figure.getByText('Light')
  const { x, y, width: across, height: down } = label.getBoundingClientRect()
  const { left, top } = picture.getBoundingClientRect()
  const inLabel = pixelsOf(wide)(
    ...[x - left, y - top, across, down].map((length) => (length * 2000) / picture.clientWidth),
  )
  expect(inLabel.filter((red) => red > 250).length / inLabel.length, 'its plate').toBeGreaterThan(0.5)
  expect(countSteps(inLabel), 'its letters').toBeGreaterThan(100)
  await figure.ref.current.settled()
  expect(picture.querySelector('canvas').width).toBe(width)
  await expect(figure.ref.current.snapshot({ width: 9000 })).rejects.toThrow(/width.*4096/)
})

test('a diagram has a wide snapshot too', async () => {
  const figure = await mount(Refraction, { panels: undefined }, 500)
  const image = await createImageBitmap(await figure.ref.current.snapshot({ width: 1600 }))
  expect(image.width).toBe(1600)
  expect(countSteps(pixelsOf(image)())).toBeGreaterThan(1000)
})

test('a recording shows each stop with its words, and leaves the reader’s figure alone', async () => {
  const tour = [
    { title: 'One', text: 'Few words.' },
    { title: 'Two', text: 'Many more words. '.repeat(4), step: 1 },
  ]
  const figure = await mount(ShadowMapDemo, { ...PLAIN, tour }, 500)
  await figure.operate('bias', 0.05)
  const shares = []
  const blob = await figure.ref.current.record({ onProgress: (share) => shares.push(share) })
  expect([shares, figure.ref.current.stop, figure.params.bias]).toEqual([[0.5, 1], 1, 0.05])
  const { supported } = await VideoEncoder.isConfigSupported({ codec: 'avc1.64001f', width: 1280, height: 720 })
  expect(blob.type).toBe(supported ? 'video/mp4' : 'video/webm')

  const video = new Input({ source: new BlobSource(blob), formats: ALL_FORMATS })
  const duration = await video.computeDuration()
  expect(duration, 'time to read').toBeGreaterThan(8)
  const frames = new CanvasSink(await video.getPrimaryVideoTrack())
  const first = pixelsOf((await frames.getCanvas(1)).canvas)
  const last = pixelsOf((await frames.getCanvas(duration - 1)).canvas)
  const picture = [0, 100, 800, 500]
  const words = [900, 0, 380, 400]
  expect(meanDifference(first(...picture), last(...picture))).toBeGreaterThan(5)
  expect(countSteps(last(...words))).toBeGreaterThan(countSteps(first(...words)) + 1000)
})

test('a recording can be stopped, and an exercise has none', async () => {
  const figure = await mount(ShadowMapDemo, PLAIN, 500)
  await expect(figure.ref.current.record({ signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' })
  await figure.rerender({ ...PLAIN, exercise: 'shadow-test' })
  expect(figure.root.querySelector('.gfx-understudy')).toBeNull()
  await expect(figure.ref.current.record()).rejects.toThrow(/tour/)
})
