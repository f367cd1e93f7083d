// npm run test:browsers [-- figure-id …]: draws every preset in Chromium, and holds three other devices to that.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import puppeteer from 'puppeteer-core'
import { catalog } from '../../dist/catalog.js'
import { launch } from '../../tooling/browser.ts'
import { findOnPath } from '../../tooling/findBrowser.ts'
import { serve } from '../../tooling/serve.ts'
import { hideExtensions, rewriteShaders } from '../support/faultyDriver.ts'
import { countGlObjects } from '../support/glObjects.ts'
import { disagreement } from './compare.ts'
import { collectErrors, drawPresets, finishedReport, leaveOutLettering, plantFault } from './inPage.ts'
import { launchWebKit } from './webkit.ts'

/** The share of any one picture's pixels on which a device may disagree with Chromium. */
const MOST_DISAGREEMENT = 0.005
/** GL lets renderers choose how a multisampled point covers its pixels, and PhotonMap draws thousands. */
const mostFor = (id) => (id === 'photon-map' ? 2 * MOST_DISAGREEMENT : MOST_DISAGREEMENT)
/** Small faults in one browser's shaders, which the comparison must notice. */
const PLANTED = {
  'a tint': ['vec3(0.98, 0.93, 0.82)', 'vec3(0.88, 0.93, 0.82)'],
  'a shadow that has slipped': ['inMap.st * vec2(size)', '(inMap.st + 0.02) * vec2(size)'],
}
/** These must draw but need not agree: one device has no anisotropy, and GL leaves this moiré and these depth fights to rounding. */
const MAY_DIFFER = [
  'mipmap-lambda anisotropic',
  'mipmap-lambda supersampling',
  'depth-precision coplanar',
  'depth-precision tiny-near',
  'planar-shadow z-fighting',
]
const OUT = '.scratch/browsers'

// On Linux, headless Firefox has no WebGL, and WebKit is never headless.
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
const chromium = await launch()
const browsers = {
  Chromium: chromium,
  'a faulty driver': chromium,
  Firefox: await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    headless: false,
    protocolTimeout: 600_000,
    extraPrefsFirefox: { 'webgl.force-enabled': true },
  }),
  WebKit: await launchWebKit(),
}
const names = Object.keys(browsers)

const faults = []
const percent = (share) => `${(100 * share).toFixed(2)}%`
const worstOf = ({ pictures: these }, { pictures: those }) =>
  these.length === those.length ? Math.max(0, ...these.map((png, index) => disagreement(png, those[index]))) : 1

async function openPage(name) {
  const page = await browsers[name].newPage()
  await page.goto(server.url)
  await page.evaluate(`void (${countGlObjects})()`)
  await page.evaluate(collectErrors)
  await page.evaluate(leaveOutLettering)
  if (name === 'a faulty driver') {
    await page.evaluate(hideExtensions, '.')
    await page.evaluate(`void (${rewriteShaders})()`)
  }
  return page
}

/** Returns the worst share on each device. */
async function compareFigure(pages, entry) {
  const drawn = await Promise.all(pages.map((page) => page.evaluate(drawPresets, entry)))
  return drawn.map((results, device) => {
    const shares = results.map((result, at) => {
      const preset = `${entry.id} ${entry.presets[at].id}`
      const where = `${names[device]}: ${preset}`
      if (result.fault) faults.push(`${where}: ${result.fault}`)
      result.pictures.forEach((png, index) =>
        writeFileSync(`${OUT}/${preset} ${index} ${names[device]}.png`, png, 'base64'),
      )
      const share = device === 0 || MAY_DIFFER.includes(preset) ? 0 : worstOf(drawn[0][at], result)
      if (share > mostFor(entry.id))
        faults.push(`${where}: ${percent(share)} of a picture's pixels disagree; see ${OUT}/`)
      return share
    })
    return Math.max(...shares)
  })
}

async function noticePlantedFaults(soundPage) {
  const entry = { tag: 'gfx-shadow-map-demo', presets: [{ id: 'basics' }] }
  const [sound] = await soundPage.evaluate(drawPresets, entry)
  for (const [name, change] of Object.entries(PLANTED)) {
    const page = await openPage('Chromium')
    await page.evaluate(plantFault, change)
    const share = worstOf(sound, (await page.evaluate(drawPresets, entry))[0])
    console.log(`Planted ${name}: ${percent(share)}`)
    if (share <= MOST_DISAGREEMENT) faults.push(`The comparison misses ${name}.`)
    await page.close()
  }
}

/** check.html must raise no false alarm, on the device that is furthest from its references or at a phone's density. */
async function runCheckPage(name, page, ids) {
  await page.goto(`${server.url}/check.html?only=${ids}`)
  const report = await page.evaluate(finishedReport)
  writeFileSync(`${OUT}/report ${name}.txt`, report)
  const wrong = report.split('\n').filter((line) => line.includes('WRONG'))
  faults.push(...wrong.map((line) => `check.html in ${name}: ${line} (npm run references, if the figure has changed)`))
}

try {
  mkdirSync(OUT, { recursive: true })
  const pages = await Promise.all(names.map(openPage))
  const asked = process.argv.slice(2)
  const entries = catalog.filter(({ id }) => asked.length === 0 || asked.includes(id))
  console.log(`Worst disagreement in ${names.slice(1).join(', ')}:`)
  for (const entry of entries) console.log(entry.id, ...(await compareFigure(pages, entry)).slice(1).map(percent))
  for (const [device, page] of pages.entries())
    for (const error of await page.evaluate('window.errors')) faults.push(`${names[device]}: ${error}`)

  await noticePlantedFaults(pages[names.indexOf('Firefox')])
  const ids = entries.map(({ id }) => id)
  await Promise.all([
    runCheckPage('WebKit', pages[names.indexOf('WebKit')], ids),
    runCheckPage(
      'a phone',
      await chromium.newPage({ viewport: { width: 390, height: 664 }, deviceScaleFactor: 2 }),
      ids,
    ),
  ])
} finally {
  await Promise.all([...new Set(Object.values(browsers))].map((browser) => browser.close()))
  server.close()
}
console.log(faults.length > 0 ? faults.join('\n') : 'Every preset is right on every device.')
process.exitCode = faults.length > 0 ? 1 : 0
