import { execFileSync } from 'node:child_process'
import { pathToFileURL } from 'node:url'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { deckOf, REVEAL } from './deck.ts'
import { centreOf, createSite, drag, expectDrawn, isDark, LOADER, shownBy } from './site.ts'

const { catalog } = await import(pathToFileURL('dist/catalog.js').href)
const { open, visit } = await createSite(REVEAL)
const TAG = 'gfx-shadow-map-demo'
const figure = (attributes = '') => `<${TAG} model="cube" ${attributes}></${TAG}>`

async function openOnFigure(slide) {
  const page = await open(deckOf(['Title', slide, 'End']), { viewport: { width: 1500, height: 1000 } })
  await page.evaluate(() => window.started.then(() => {}))
  await page.keyboard.press('ArrowRight')
  await expectDrawn(page.locator(TAG))
  return page
}
const slideOf = (page) => page.evaluate(() => window.Reveal.getIndices().h)

const textOf = (pdf) => execFileSync('pdftotext', ['-', '-'], { input: pdf, encoding: 'utf8' })
const pageOf = (pdf, page, dots) =>
  PNG.sync.read(
    execFileSync('pdftoppm', ['-png', '-r', `${dots}`, '-f', `${page}`, '-l', `${page}`, '-'], { input: pdf }),
  )

test.each([
  ['filling it', 'style="height: 700px"'],
  ['zoomed', 'style="width: 860px; margin: auto; zoom: 0.8"'],
])('on a scaled slide, %s, a handle follows the pointer and its keys do not turn the slide', async (_, style) => {
  const page = await openOnFigure(figure(style))
  expect(await page.evaluate(() => window.Reveal.getScale())).toBeGreaterThan(1.2)
  const light = page.getByRole('slider', { name: 'Light', exact: true })
  const [x, y] = await centreOf(light)
  await drag(page, [x, y], [120, 60])
  const { params } = await shownBy(page.locator(TAG))
  const [toX, toY] = await centreOf(light)
  expect(Math.hypot(toX - x - 120, toY - y - 60)).toBeLessThan(2)
  await light.press('ArrowRight')
  expect((await shownBy(page.locator(TAG))).params.lightPosition).not.toEqual(params.lightPosition)
  expect(await slideOf(page)).toBe(1)
})

test('whatever was touched last, a clicker turns the slide and changes nothing', async () => {
  const page = await openOnFigure(figure())
  const touches = [
    () => page.getByRole('slider', { name: 'Light', exact: true }).click(),
    () =>
      page
        .locator(TAG)
        .getByRole('application')
        .click({ position: { x: 300, y: 20 } }),
    () => page.getByRole('slider', { name: 'Bias', exact: true }).click(),
    () => page.getByLabel('Bias, exact value').click(),
    () => page.getByRole('radio', { name: '64', exact: true }).click(),
    () => page.getByLabel('Presets').focus(),
    () => page.getByRole('button', { name: 'Details' }).click(),
    () => page.getByRole('tabpanel').click({ position: { x: 4, y: 4 } }),
  ]
  for (const touch of touches) {
    await touch()
    const { params } = await shownBy(page.locator(TAG))
    await page.keyboard.press('PageDown')
    expect(await slideOf(page), `${touch}`).toBe(2)
    await page.keyboard.press('PageUp')
    expect((await shownBy(page.locator(TAG))).params, `${touch}`).toEqual(params)
  }
  // A button has no use for arrows either.
  await page.getByRole('button', { name: 'Details' }).press('ArrowRight')
  expect(await slideOf(page)).toBe(2)
})

test('a slide’s own dark background is followed', async () => {
  const dark = '<style>.reveal-viewport { background: #fff } .has-dark-background { color: #fff }</style>'
  const page = await openOnFigure(`<section data-background-color="#123">${dark}${figure()}</section>`)
  expect(await isDark(page.locator(TAG))).toBe(true)
})

test('reveal’s PDF export has a page with a picture for every figure', async () => {
  const slides = catalog.map(({ tag }) => `<${tag} style="height: 360px"></${tag}>`)
  await (await open(deckOf(slides, { width: 640, height: 360 }))).close()
  const page = await visit('/page.html?print-pdf')
  await expect
    .poll(() => page.locator('.pdf-page [data-figure][data-state="ready"]').count(), { timeout: 400_000 })
    .toBe(catalog.length)
  const pdf = await page.pdf({ preferCSSPageSize: true, printBackground: true })
  const pages = textOf(pdf).split('\f')
  for (const [at, { title }] of catalog.entries()) {
    expect.soft(pages[at].replace(/\s/g, '')).toContain(title.replace(/\s/g, ''))
    expect.soft(new Set(new Int32Array(pageOf(pdf, at + 1, 40).data.buffer)).size, title).toBeGreaterThan(100)
  }
}, 600_000)

test('on narrower paper a picture keeps its shape, and its handles their places', async () => {
  const page = await open(LOADER + figure(), { viewport: { width: 1400, height: 800 } })
  await expectDrawn(page.locator(TAG))
  // Printing lays the page out again but runs no script, so the figure is stopped from hearing of it.
  const measure = (width) =>
    page.locator(TAG).evaluate((one, to) => {
      one.style.width = to
      const picture = one.shadowRoot.querySelector('[data-main]').getBoundingClientRect()
      const grip = one.shadowRoot.querySelector('.gfx-grip').getBoundingClientRect()
      const x = (grip.x + grip.width / 2 - picture.x) / picture.width
      const y = (grip.y + grip.height / 2 - picture.y) / picture.height
      return [picture.width / picture.height, x, y].map((value) => value.toFixed(2))
    }, width)
  const onScreen = await measure('')
  await page.emulateMedia({ media: 'print' })
  expect(await measure('600px')).toEqual(onScreen)
})

test.each(['auto', '60vh', '500px'])('a figure of height %s prints on any paper', async (height) => {
  const page = await open(LOADER + figure(`style="height: ${height}"`))
  await expectDrawn(page.locator(TAG))
  for (const paper of [{ format: 'Letter' }, { format: 'A4', landscape: true }, { format: 'A6' }])
    expect(textOf(await page.pdf(paper)), paper.format).toContain('Shadow mapping')
  expect(await page.locator(TAG).evaluate((one) => one.getAnimations().length)).toBe(0)
})

test('a worksheet prints every question whole, and never the poster of another state', async () => {
  const far = '<div style="height:2000px"></div>'
  const page = await open(
    LOADER +
      [
        figure(),
        '<gfx-ray-tree></gfx-ray-tree>',
        figure('preset="acne"'),
        '<gfx-stencil-mirror exercise="reflection-matrix"></gfx-stencil-mirror>',
      ].join(far),
  )
  await page.locator('gfx-stencil-mirror[data-state="ready"]').waitFor()
  await expectDrawn(page.locator(TAG).first())
  const question = await page.locator('.gfx-question > p').first().textContent()
  expect(await page.locator('gfx-ray-tree').getAttribute('data-state')).toBe('idle')
  const pdf = await page.pdf()
  const text = textOf(pdf).replace(/\s/g, '')
  for (const words of [question, 'A number is right within', 'had not been drawn when printing began', 'Still picture'])
    expect(text).toContain(words.replace(/\s/g, ''))
  const widths = [...pdf.toString('latin1').matchAll(/\/Subtype \/Image\s+\/Width (\d+)/g)].map(([, width]) =>
    Number(width),
  )
  expect(
    widths.filter((width) => width === 420),
    'posters',
  ).toHaveLength(1)

  // The first try has set the others drawing.
  await expect.poll(() => page.locator('[data-figure][data-state="ready"]').count(), { timeout: 120_000 }).toBe(4)
  expect(textOf(await page.pdf())).not.toMatch(/had not been|Still picture/)
})

test('the print key waits until every figure is drawn', async () => {
  const page = await open(`${LOADER}<div style="height:3000px"></div>${figure('preset="acne"')}`)
  await page.locator(`${TAG}[data-state="idle"]`).waitFor()
  await page.evaluate(
    (tag) => void (window.print = () => (window.printed = document.querySelector(tag).dataset.state)),
    TAG,
  )
  await page.keyboard.press('Control+p')
  expect(await (await page.waitForFunction(() => window.printed)).jsonValue()).toBe('ready')
})
