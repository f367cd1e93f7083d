import { loadAsset } from '../../dist/assets/load.js'
import { ratio, sideBySide } from '../compare.ts'

/** A wavy sheet of 2 × side² triangles, with no normals or texture coordinates. */
function sheet(side) {
  const lines = []
  for (let y = 0; y <= side; y++)
    for (let x = 0; x <= side; x++) lines.push(`v ${x} ${y} ${Math.sin(x + y).toFixed(3)}`)
  for (let y = 0; y < side; y++)
    for (let first = y * (side + 1) + 1, x = 0; x < side; x++, first++)
      lines.push(`f ${first} ${first + 1} ${first + side + 2} ${first + side + 1}`)
  return new File([lines.join('\n')], 'sheet.obj')
}

/** In the page: how long the main thread goes without a turn, until the mesh is read and then until it is drawn. */
async function watchLoad(figure, url) {
  await figure.settled()
  const longest = { reading: 0, drawing: 0 }
  const start = performance.now()
  let phase = 'reading'
  let last = start
  let time
  const fractions = new Set()
  const note = () => {
    longest[phase] = Math.max(longest[phase], performance.now() - last)
    last = performance.now()
  }
  const timer = setInterval(() => {
    note()
    const bar = figure.shadowRoot.querySelector('progress')
    if (bar) fractions.add(bar.value)
  })
  // The last task of reading is the one that runs the figure's model.
  const endReading = () => {
    note()
    phase = 'drawing'
    time ??= performance.now() - start
  }
  figure.addEventListener('gfx-values', endReading, { once: true })
  figure.setAttribute('model', url)
  await figure.settled()
  note()
  clearInterval(timer)
  return { ...longest, time, steps: fractions.size }
}

async function inBrowser({ browser, server }) {
  const obj = await sheet(707).text()
  server.routes.set('/sheet.obj', (response) => response.writeHead(200, { 'content-length': obj.length }).end(obj))
  const html = '<!doctype html><script type="module" src="/gfx-figures/gfx-figures.js"></script><gfx-shadow-map-demo>'
  server.routes.set('/notes', (response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html))
  const page = await browser.newPage({ viewport: { width: 780, height: 800 } })
  await page.goto(`${server.url}/notes`)
  const { reading, drawing, time, steps } = await page.locator('[data-state]').first().evaluate(watchLoad, '/sheet.obj')
  await page.close()
  return [
    [
      'Longest pause while ShadowMapDemo reads a million triangles',
      '≤ 100 ms',
      `${reading.toFixed(0)} ms in ${(time / 1000).toFixed(1)} s, with ${steps} steps of progress`,
    ],
    ['Longest pause while it first draws them', '', `${drawing.toFixed(0)} ms`],
  ]
}

/** The ratio is measured in Node, on the same code as the browser runs. */
export async function measure(tools) {
  const sizes = []
  const read = (file, index) => async () => {
    const start = performance.now()
    const { index: corners, attributes } = (await loadAsset('model', file)).geometry
    sizes[index] = [corners, ...Object.values(attributes)].reduce((sum, { array }) => sum + array.byteLength / 1e6, 0)
    return performance.now() - start
  }
  const times = await sideBySide([sheet(707), sheet(224)].map(read), 3)
  return [
    [
      'Reading an OBJ, 1,000,000 against 100,000 triangles',
      'about 10×',
      `time ${ratio(...times, 'ms')}; mesh ${ratio(...sizes, 'MB')}`,
    ],
    ...(await inBrowser(tools)),
  ]
}
