import { ratio, sideBySide } from '../compare.ts'
import { openElements, TAGS, timeToFirstPicture, watchPage } from '../elements.ts'

const FIRST = 'gfx-shadow-map-demo'
const FORTY = [FIRST, ...TAGS.filter((tag) => tag !== FIRST)].slice(0, 40)

async function atRest(page) {
  const read = () => page.evaluate(() => [window.glCounts.draws, window.frameCount])
  await page.waitForTimeout(2000)
  const before = await read()
  await page.waitForTimeout(2000)
  const [draws, frames] = (await read()).map((count, index) => count - before[index])
  const lost = await page.evaluate(() => [...window.glCounts.contexts].map((gl) => gl.isContextLost()))
  await page.close()
  return `contexts ${lost.length}, lost ${lost.filter(Boolean).length}; in 2 s at rest ${draws} draws, ${frames} frames`
}

/** Scrolls to each figure in turn, and returns the GPU objects and the canvas megabytes held after each. */
const scrollThrough = (page) =>
  page.evaluate(async () => {
    const figures = [...document.querySelectorAll('body > [data-state]')]
    const held = []
    for (const figure of figures) {
      figure.scrollIntoView()
      await figure.settled()
      const canvases = figures.flatMap((one) => [...one.shadowRoot.querySelectorAll('canvas')])
      held.push([
        window.glCounts.live.size,
        canvases.reduce((sum, { width, height }) => sum + (width * height * 4) / 1e6, 0),
      ])
    }
    return held
  })

export async function measure(context) {
  const forty = await openElements(context, FORTY)
  await scrollThrough(forty)
  const ours = await atRest(forty)
  const canvases = await context.open('canvases', '?count=40')
  await canvases.evaluate(watchPage)
  await canvases.waitForFunction(() => window.glCounts.contexts.size >= 40, null, { timeout: 300_000, polling: 500 })
  const theirs = await atRest(canvases)

  const first = await sideBySide([() => timeToFirstPicture(context, FORTY), () => timeToFirstPicture(context, [FIRST])])

  const kinds = [FIRST, 'gfx-frustum-clip', 'gfx-mipmap-lambda', 'gfx-stencil-mirror']
  const long = await openElements(
    context,
    Array.from({ length: 400 }, (_, index) => kinds[index % 4]),
  )
  const start = long.locator(FIRST).first()
  await start.evaluate((figure) => figure.set({ bias: 0.07 }))
  const held = await scrollThrough(long)
  const peak = (part, column) => Math.max(...part.map((row) => row[column])).toFixed(0)
  const peaks = (part) => `${peak(part, 0)} objects and ${peak(part, 1)} MB`
  const isKept = await start.evaluate(
    (figure) => (figure.scrollIntoView(), figure.settled().then(() => figure.params.bias === 0.07)),
  )
  await long.close()
  return [
    ['Page of 40 figures', '1 context, none lost, idle at rest', `${ours}. 40 plain Canvases: ${theirs}`],
    ['First picture on that page', '≤ 1.2× a page of one', ratio(...first, 'ms')],
    [
      'Page of 400 figures',
      'bounded; state kept',
      `at most ${peaks(held.slice(0, 40))} over the first 40, ${peaks(held.slice(-40))} over the last; state ${isKept ? 'kept' : 'lost'}`,
    ],
  ]
}
