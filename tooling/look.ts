// Screenshots a figure for a look: npm run look -- <figure-id> [options]. See docs/testing.md.
import { mkdirSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { createServer } from 'vite'
import { launch } from './browser.ts'

const { values: options, positionals: ids } = parseArgs({
  allowPositionals: true,
  options: {
    props: { type: 'string', multiple: true },
    with: { type: 'string', default: '{}' },
    click: { type: 'string', multiple: true, default: [] },
    width: { type: 'string', default: '760' },
    all: { type: 'boolean' },
    shapes: { type: 'boolean' },
    tour: { type: 'string', multiple: true, default: [] },
    values: { type: 'boolean' },
  },
})

const server = await createServer({
  optimizeDeps: { force: true },
  server: { port: 0, hmr: false, watch: null },
  logLevel: 'error',
})
await server.listen()
const browser = await launch()
const page = await browser.newPage({ viewport: { width: 2320, height: 2400 }, reducedMotion: 'reduce' })
page.on(
  'console',
  (entry) =>
    ['error', 'warning'].includes(entry.type()) &&
    !/GPU stall/.test(entry.text()) &&
    console.log(entry.text().slice(0, 300)),
)
page.on('pageerror', (error) => console.log(error.stack))

/** A slide, a small slide, a page, and a phone in the dark, then the page with Details open. */
const SHAPES = [
  { style: { width: 1280, height: 720 } },
  { style: { width: 640, height: 360 }, lang: 'es' },
  { style: { width: 760 } },
  { style: { width: 374 }, theme: 'dark', lang: 'ca' },
  { style: { width: 760 }, panels: true },
]

/** For `--tour`: every stop in one of these. */
const TOUR_SHAPES = {
  page: { style: { width: 760 } },
  slide: { style: { width: 1280, height: 720, zoom: 0.59 }, lang: 'es' },
  phone: { style: { width: 358 }, theme: 'dark', lang: 'ca' },
}

async function shoot(id, name, states, width) {
  const values = await page.evaluate((args) => window.show(...args), [id, states, width])
  for (const label of options.click) {
    for (const button of await page.getByText(label, { exact: true }).all()) await button.click()
  }
  await page.evaluate(() => window.settled())
  const path = `.scratch/look/${id}${name}.png`
  await page.locator('#sheet').screenshot({ path, timeout: 120_000 })
  console.log(path, ...(await page.getByRole('alert').allTextContents()))
  if (options.values) for (const one of values) console.log(JSON.stringify(one).slice(0, 1500))
}

try {
  mkdirSync('.scratch/look', { recursive: true })
  await page.goto(`${server.resolvedUrls.local[0]}test/gallery/index.html`, { timeout: 120_000 })
  for (const id of ids) {
    for (const shape of options.tour) {
      const stops = await page.evaluate((one) => window.stopsOf(one), id)
      const states = stops.map((_, index) => ({ stop: index + 1, ...TOUR_SHAPES[shape], ...JSON.parse(options.with) }))
      await shoot(id, `-tour-${shape}`, states, shape === 'phone' ? 1464 : 1536)
    }
    if (options.tour.length > 0 && !options.all) continue
    const presets = await page.evaluate((one) => window.presetsOf(one), id)
    const own = options.props?.map((json) => JSON.parse(json)) ?? presets.map((preset) => ({ preset }))
    const states = own.map((props) => ({ ...JSON.parse(options.with), ...props }))
    const style = { width: Number(options.width) }
    if (!options.shapes)
      await shoot(
        id,
        '',
        states.map((props) => ({ style, ...props })),
        2304,
      )
    if (options.shapes || options.all)
      await shoot(
        id,
        '-shapes',
        SHAPES.map((shape) => ({ ...states[0], ...shape })),
        1930,
      )
  }
} finally {
  await browser.close()
  await server.close()
}
