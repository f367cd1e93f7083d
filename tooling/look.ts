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
    width: { type: 'string', default: '900' },
    all: { type: 'boolean' },
    values: { type: 'boolean' },
  },
})

const server = await createServer({ server: { port: 0, hmr: false, watch: null }, logLevel: 'error' })
await server.listen()
const browser = await launch()
const page = await browser.newPage({ viewport: { width: 1920, height: 2400 } })
page.on(
  'console',
  (entry) =>
    ['error', 'warning'].includes(entry.type()) &&
    !/GPU stall/.test(entry.text()) &&
    console.log(entry.text().slice(0, 1500)),
)
page.on('pageerror', (error) => console.log(error.stack))

async function shoot(id, name, states, width) {
  const columns = Math.min(states.length, Math.floor(1920 / (width + 8)))
  const values = await page.evaluate((args) => window.show(...args), [id, states, width, columns])
  for (const label of options.click) {
    for (const button of await page.getByRole('button', { name: label, exact: true }).all()) await button.click()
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
    const presets = await page.evaluate((one) => window.presetsOf(one), id)
    const own = options.props?.map((json) => JSON.parse(json)) ?? presets.map((preset) => ({ preset }))
    const states = own.map((props) => ({ ...JSON.parse(options.with), ...props }))
    await shoot(id, '', states, Number(options.width))
    if (!options.all) continue
    await shoot(
      id,
      '-narrow',
      states.map((props, index) => ({ ...props, theme: index % 2 ? 'light' : 'dark' })),
      360,
    )
  }
} finally {
  await browser.close()
  await server.close()
}
