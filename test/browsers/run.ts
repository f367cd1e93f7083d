// npm run test:browsers [-- figure-id …]: draws every preset in Firefox, and in Chromium without two extensions.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import puppeteer from 'puppeteer-core'
import { catalog } from '../../dist/catalog.js'
import { launch } from '../../tooling/browser.ts'
import { findOnPath } from '../../tooling/findBrowser.ts'
import { serve } from '../../tooling/serve.ts'
import { countGlObjects } from '../support/glObjects.ts'
import { disagreement } from './compare.ts'
import { drawPresets, hideExtensions, leaveOutLettering, plantFault } from './inPage.ts'

/** The share of any one picture's pixels on which the two browsers may disagree. */
const MOST_DISAGREEMENT = 0.005
/** GL lets renderers choose how a multisampled point covers its pixels, and PhotonMap draws thousands. */
const mostFor = (id) => (id === 'photon-map' ? 2 * MOST_DISAGREEMENT : MOST_DISAGREEMENT)
/** Small faults in one browser's shaders, which the comparison must notice. */
const PLANTED = {
  'a tint': ['vec3(0.98, 0.93, 0.82)', 'vec3(0.88, 0.93, 0.82)'],
  'a shadow that has slipped': ['inMap.st * vec2(size)', '(inMap.st + 0.02) * vec2(size)'],
}
/** These must draw but need not agree: one browser has no anisotropy, and GL leaves these depth fights to rounding. */
const MAY_DIFFER = [
  'mipmap-lambda anisotropic',
  'depth-precision coplanar',
  'depth-precision tiny-near',
  'planar-shadow z-fighting',
]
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
const percent = (share) => `${(100 * share).toFixed(2)}%`
const worstOf = ({ pictures: these }, { pictures: those }) =>
  these.length === those.length ? Math.max(0, ...these.map((png, index) => disagreement(png, those[index]))) : 1

async function openPage(name) {
  const page = await browsers[name].newPage()
  page.on('pageerror', (error) => faults.push(`${name}: ${error.message}`))
  page.on('console', (entry) => entry.type() === 'error' && faults.push(`${name}: ${entry.text()}`))
  await page.goto(server.url)
  await page.evaluate(`void (${countGlObjects})()`)
  await page.evaluate(leaveOutLettering)
  return page
}

try {
  const pages = await Promise.all(Object.keys(browsers).map(openPage))
  await pages[1].evaluate(hideExtensions, ['OES_texture_float_linear', 'EXT_texture_filter_anisotropic'])

  mkdirSync(OUT, { recursive: true })
  const asked = process.argv.slice(2)
  for (const entry of catalog.filter(({ id }) => asked.length === 0 || asked.includes(id))) {
    const [firefox, chromium] = await Promise.all(pages.map((page) => page.evaluate(drawPresets, entry)))
    const shares = entry.presets.map(({ id }, at) => {
      const where = `${entry.id} ${id}`
      for (const [name, { fault, pictures }] of Object.entries({ Firefox: firefox[at], Chromium: chromium[at] })) {
        if (fault) faults.push(`${name}: ${where}: ${fault}`)
        pictures.forEach((png, index) => writeFileSync(`${OUT}/${entry.id}--${id}-${index}.${name}.png`, png, 'base64'))
      }
      const share = worstOf(firefox[at], chromium[at])
      if (share > mostFor(entry.id) && !MAY_DIFFER.includes(where))
        faults.push(`${where}: ${percent(share)} of a picture's pixels disagree; see ${OUT}/`)
      return percent(share)
    })
    console.log(entry.id, ...shares)
  }

  const entry = { tag: 'gfx-shadow-map-demo', presets: [{ id: 'basics' }] }
  const [sound] = await pages[0].evaluate(drawPresets, entry)
  for (const [name, change] of Object.entries(PLANTED)) {
    const page = await openPage('Chromium')
    await page.evaluate(plantFault, change)
    const share = worstOf(sound, (await page.evaluate(drawPresets, entry))[0])
    console.log(`Planted ${name}: ${percent(share)}`)
    if (share <= MOST_DISAGREEMENT) faults.push(`The comparison misses ${name}.`)
    await page.close()
  }
} finally {
  await Promise.all(Object.values(browsers).map((browser) => browser.close()))
  server.close()
}
console.log(faults.length > 0 ? faults.join('\n') : 'Every preset draws in both browsers.')
process.exitCode = faults.length > 0 ? 1 : 0
