// npm run test:browsers [-- figure-id …]: draws every preset in Firefox, and in Chromium without two extensions.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import puppeteer from 'puppeteer-core'
import { catalog } from '../../dist/catalog.js'
import { launch } from '../../tooling/browser.ts'
import { findOnPath } from '../../tooling/findBrowser.ts'
import { serve } from '../../tooling/serve.ts'
import { countGlObjects } from '../support/glObjects.ts'
import { drawPresets, hideExtensions } from './inPage.ts'

/** The mean difference, from 0 to 255, allowed between the two browsers' pictures at 24 × 24 pixels. */
const MOST_DIFFERENCE = 6
/** These must draw but need not agree: one browser has no anisotropy, and GL leaves these depth fights to rounding. */
const MAY_DIFFER = ['mipmap-lambda anisotropic', 'depth-precision coplanar', 'depth-precision tiny-near']
const OUT = '.scratch/browsers'

// Headless Firefox has no WebGL on Linux.
if (process.platform === 'linux' && !process.env.DISPLAY) {
  const { status, error } = spawnSync(
    'xvfb-run',
    ['-a', process.execPath, ...process.execArgv, ...process.argv.slice(1)],
    {
      stdio: 'inherit',
    },
  )
  if (error) console.error('This needs a display, or xvfb-run.')
  process.exit(status ?? 1)
}

const executablePath = process.env.GFX_FIREFOX ?? findOnPath(['firefox-esr', 'firefox'])
if (!executablePath) throw new Error('Firefox was not found. Set GFX_FIREFOX to its path.')
const server = await serve({ '/': 'dist/embed' })
const html = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="gfx-figures.js"></script><body>'
server.routes.set('/', (response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html))
const browsers = {
  Firefox: await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    headless: false,
    protocolTimeout: 600_000,
    extraPrefsFirefox: { 'webgl.force-enabled': true },
  }),
  Chromium: await launch(),
}

const faults = []
try {
  const pages = {}
  for (const [name, browser] of Object.entries(browsers)) {
    const page = (pages[name] = await browser.newPage())
    page.on('pageerror', (error) => faults.push(`${name}: ${error.message}`))
    page.on('console', (entry) => entry.type() === 'error' && faults.push(`${name}: ${entry.text()}`))
    await page.goto(server.url)
    await page.evaluate(`void (${countGlObjects})()`)
  }
  await pages.Chromium.evaluate(hideExtensions, ['OES_texture_float_linear', 'EXT_texture_filter_anisotropic'])

  mkdirSync(OUT, { recursive: true })
  const asked = process.argv.slice(2)
  for (const entry of catalog.filter(({ id }) => asked.length === 0 || asked.includes(id))) {
    const [firefox, chromium] = await Promise.all(Object.values(pages).map((page) => page.evaluate(drawPresets, entry)))
    const differences = entry.presets.map(({ id }, at) => {
      const where = `${entry.id} ${id}`
      for (const [name, { fault, png }] of Object.entries({ Firefox: firefox[at], Chromium: chromium[at] })) {
        if (fault) faults.push(`${name}: ${where}: ${fault}`)
        if (png) writeFileSync(`${OUT}/${entry.id}--${id}.${name}.png`, png, 'base64')
      }
      const a = firefox[at].coarse
      const b = chromium[at].coarse
      const difference = a.reduce((sum, value, index) => sum + Math.abs(value - b[index]), 0) / a.length
      if (difference > MOST_DIFFERENCE && !MAY_DIFFER.includes(where))
        faults.push(`${where}: the pictures differ by ${difference.toFixed(1)}; see ${OUT}/`)
      return difference.toFixed(1)
    })
    console.log(entry.id, ...differences)
  }
} finally {
  await Promise.all(Object.values(browsers).map((browser) => browser.close()))
  server.close()
}
console.log(faults.length > 0 ? faults.join('\n') : 'Every preset draws in both browsers.')
process.exitCode = faults.length > 0 ? 1 : 0
