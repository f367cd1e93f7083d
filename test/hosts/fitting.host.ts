// A figure in other people's layouts and colours.
import { expect, test } from 'vitest'
import { createSite, expectDrawn, FOLDER, isDark, LOADER, shownBy, STYLES } from './site.ts'

const { server, open, excuse } = await createSite({ '/reveal/': 'node_modules/reveal.js/dist', '/dist/': 'dist' })
const TAG = 'gfx-shadow-map-demo'
const figure = (attributes = '') => `<${TAG} model="cube" ${attributes}></${TAG}>`
const sizeOf = (locator) => locator.evaluate((one) => [one.offsetWidth, one.offsetHeight])

const PARENTS = {
  'a centring flex': (one) => `<div style="display:flex;flex-direction:column;align-items:center">${one}</div>`,
  'a centring grid': (one) => `<div style="display:grid;place-items:center"><div>${one}</div></div>`,
  'a table cell': (one) => `<table><tr><td>${one}</td></tr></table>`,
  'a float': (one) => `<div style="float:right">${one}</div>`,
  'an inline block': (one) => `<span style="display:inline-block">${one}</span>`,
  'an r-stack': (one) =>
    `<link rel="stylesheet" href="/reveal/reveal.css"><div class="reveal"><div class="r-stack">${one}</div></div>`,
}
/** The root that React renders, which needs no script to have its size. */
const REACT_ROOT = '<link rel="stylesheet" href="/dist/styles.css"><div class="gfx-figure" id="react"></div>'

test.each(Object.entries(PARENTS))('in %s a figure has a width, and never widens the page', async (_, inside) => {
  const page = await open(`${LOADER}${inside(figure())}<div style="clear:both"></div>${inside(REACT_ROOT)}`)
  await expectDrawn(page.locator(TAG))
  for (const [width, least] of [
    [900, 700],
    [390, 340],
  ]) {
    await page.setViewportSize({ width, height: 800 })
    for (const selector of [TAG, '#react'])
      expect((await sizeOf(page.locator(selector)))[0], selector).toBeGreaterThan(least)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  }
})

test.each([
  [760, 657],
  [390, 664],
  [1400, 500],
  [1400, 1200],
  [500, 900],
])(
  'in a %i × %i window, the reserved box, the element and React’s root are one size, and fit',
  async (width, height) => {
    const options = { viewport: { width, height } }
    const body = `<style>body { margin: 0 }</style>${STYLES}${figure()}${REACT_ROOT}`
    const reserved = await open(body, options)
    const size = await sizeOf(reserved.locator(TAG))
    const page = await open(body + LOADER, options)
    await expectDrawn(page.locator(TAG))
    for (const selector of [TAG, '.gfx-frame', '#react'])
      expect(await sizeOf(page.locator(selector)), selector).toEqual(size)
    expect(size[1]).toBeLessThanOrEqual(height)
    expect(size[1]).toBeGreaterThan(400)
  },
)

test('a CSS height rules, even one taller than the window, and the type follows the root font size', async () => {
  const page = await open(LOADER + figure('style="height:900px"') + figure('style="width:640px;height:200px"'))
  const frames = page.locator('.gfx-frame')
  for (const element of await page.locator(TAG).all()) await expectDrawn(element)
  expect([await sizeOf(frames.first()), await sizeOf(frames.last())]).toEqual([
    [884, 900],
    [640, 200],
  ])
  await page.addStyleTag({ content: 'html { font-size: 24px }' })
  expect(await frames.last().evaluate((frame) => getComputedStyle(frame).fontSize)).toBe('21px')
})

test.each([
  ['en', 900],
  ['ca', 900],
  ['es', 390],
])('loading a page in %s at %i px shifts it by under 0.02', async (lang, width) => {
  const before = () => {
    window.shift = 0
    const add = (list) => list.getEntries().forEach(({ value }) => (window.shift += value))
    new PerformanceObserver(add).observe({ type: 'layout-shift', buffered: true })
  }
  // As on a slow line, the page is painted long before its script arrives, and the language comes last.
  const late = `<script>setTimeout(() => import('${FOLDER}gfx-figures.js'), 500)</script>`
  const text = `<p>${'Words that must stay put. '.repeat(12)}</p>`
  const shiftWith = async (styles) => {
    const page = await open(styles + late + text + figure() + text + '<gfx-ray-tree></gfx-ray-tree>' + text, {
      lang,
      before,
      viewport: { width, height: 900 },
    })
    await page.route(/\.(ca|es)\.js/, (route) => setTimeout(() => route.continue(), 500))
    for (const tag of [TAG, 'gfx-ray-tree']) await expectDrawn(page.locator(tag))
    return page.evaluate(() => window.shift)
  }
  expect(await shiftWith(STYLES)).toBeLessThan(0.02)
  expect(await shiftWith(''), 'without the style sheet').toBeGreaterThan(0.02)
})

test.each([
  [
    'an attribute on the root',
    'html[data-theme=dark] { background: #111 }',
    () => (document.documentElement.dataset.theme = 'dark'),
  ],
  [
    'a class on the body, with a fade',
    'body { transition: background .2s; background: #fff } .dark { background: #111 }',
    () => document.body.classList.add('dark'),
  ],
  ['color-scheme', '', () => (document.documentElement.style.colorScheme = 'dark')],
  [
    'another style sheet',
    '',
    () =>
      document.head.insertAdjacentHTML('beforeend', '<style>body { background: oklch(.2 0 0); color: #eee }</style>'),
  ],
  ['the box around it', '', () => (document.querySelector('main').style.background = 'rgb(20 20 30 / 90%)')],
])('theme auto follows a switch by %s, and a named theme does not', async (_, css, flip) => {
  // The system's setting is dark, but the page is not.
  const page = await open(`<style>${css}</style>${LOADER}<main>${figure()}${figure('theme="light"')}</main>`, {
    colorScheme: 'dark',
  })
  await expectDrawn(page.locator(TAG).first())
  expect(await isDark(page.locator(TAG).first())).toBe(false)
  await page.evaluate(flip)
  await expect.poll(() => isDark(page.locator(TAG).first()), { timeout: 30_000 }).toBe(true)
  expect(await isDark(page.locator(TAG).last())).toBe(false)
})

test('under forced colours, vectors and marks keep their own', async () => {
  const looks = async (forcedColors) => {
    const page = await open(`${LOADER}<gfx-phong-model theme="light"></gfx-phong-model>`, { forcedColors })
    const { picture } = await expectDrawn(page.locator('gfx-phong-model'))
    const colors = await page
      .locator('.gfx-picture [data-tone]')
      .evaluateAll((all) => all.map((one) => getComputedStyle(one).color))
    return { picture, colors }
  }
  const forced = await looks('active')
  expect(new Set(forced.colors).size).toBeGreaterThan(2)
  expect(forced).toEqual(await looks('none'))
})

test('a figure loads before it is scrolled into a box’s view', async () => {
  const gap = (height) => `<div style="height:${height}px"></div>`
  const page = await open(
    `${LOADER}<div style="height:300px;overflow:auto">${gap(500)}${figure()}${gap(2000)}${figure()}</div>`,
  )
  await page.locator(`${TAG}[data-state="ready"]`).waitFor({ state: 'attached' })
  expect(await page.locator(TAG).last().getAttribute('data-state')).toBe('idle')
})

test('the reserved box says so if the script never comes, as from a host without CORS', async () => {
  server.routes.set(`${FOLDER}gfx-figures.js`, (response) => response.writeHead(404).end())
  const page = await open(STYLES + LOADER + figure())
  const said = () =>
    page.locator(TAG).evaluate((one) => {
      const { visibility, content } = getComputedStyle(one, '::after')
      return visibility === 'visible' ? content : ''
    })
  await expect.poll(said, { timeout: 30_000 }).toMatch(/CORS.*standalone/)
  await page.addScriptTag({ url: `${FOLDER}gfx-figures.standalone.js` })
  expect([(await shownBy(page.locator(TAG))).state, await said()]).toEqual(['ready', 'none'])
  excuse(/404/)
})
