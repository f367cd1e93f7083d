// npm run tour-gif: films the README's opening picture. It needs the build, and ImageMagick.
import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync } from 'node:fs'
import { launch } from './browser.ts'
import { serve } from './serve.ts'

const FOLDER = '.scratch/tour-gif'
const PAGE = `<!doctype html><body style="margin: 0; font-family: Inter">
  <style>@font-face { font-family: Inter; font-weight: 100 900; src: url(/font/InterVariable.woff2) }</style>
  <script type="module" src="gfx-figures.js"></script>
  <gfx-shadow-map-demo tour theme="light" style="width: 880px; height: 470px"></gfx-shadow-map-demo>`

const server = await serve({ '/font/': 'node_modules/inter-ui/variable', '/': 'dist/embed' })
server.routes.set('/', (response) => response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE))
const browser = await launch()
const frames: string[] = []
try {
  rmSync(FOLDER, { recursive: true, force: true })
  mkdirSync(FOLDER, { recursive: true })
  const page = await browser.newPage({ reducedMotion: 'reduce' })
  await page.goto(server.url)
  const figure = page.locator('gfx-shadow-map-demo')
  await page.locator('gfx-shadow-map-demo[data-state="ready"]').waitFor()
  async function shoot(hundredths: number, change: object): Promise<void> {
    await figure.evaluate((element, { stop, ...params }) => {
      if (stop) element.stop = stop
      else element.set(params)
      return element.settled()
    }, change)
    const path = `${FOLDER}/${frames.length}.png`
    await figure.screenshot({ path })
    frames.push('-delay', `${hundredths}`, path)
  }
  await shoot(260, { stop: 1 })
  await shoot(260, { stop: 2 })
  await shoot(200, { stop: 3 })
  for (let step = 1; step <= 10; step++)
    await shoot(step < 10 ? 9 : 140, { probe: [1.6 - 0.05 * step, 0, 0.3 + 0.13 * step] })
  await shoot(240, { stop: 4 })
  for (let step = 1; step <= 6; step++) await shoot(step < 6 ? 18 : 220, { bias: (2 * step) / 1000 })
} finally {
  await browser.close()
  server.close()
}
execFileSync('convert', [...frames, '+dither', '-loop', '0', '-layers', 'Optimize', 'docs/tour.gif'])
