import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { run } from './newApp.ts'
import { createSite, expectDrawn, shownBy } from './site.ts'

const { catalog } = await import(pathToFileURL('dist/catalog.js').href)
const { visit, open, excuse } = await createSite({ '/course/': 'site' })
beforeAll(
  () => void run('.', process.execPath, '--import', 'ts-blank-space/register', 'tooling/build/site.ts'),
  600_000,
)

test('the gallery has a picture of every figure', async () => {
  const page = await visit('/course/')
  const widths = await page
    .locator('.gallery img')
    .evaluateAll((images) =>
      Promise.all(images.map((image) => ((image.loading = 'eager'), image.decode().then(() => image.naturalWidth)))),
    )
  expect(widths).toEqual(catalog.map(() => 420))
})

test.each([...new Set(catalog.map(({ chapter }) => chapter))])(
  'in the %s lesson, the exercises open and the numbers are live',
  async (chapter) => {
    const page = await visit(`/course/${chapter}.html`, { viewport: { width: 400, height: 300 } })
    for (const exercise of await page.locator('section > details').all()) {
      await exercise.locator('> summary').click()
      expect(await shownBy(exercise.locator('> [exercise]'))).toMatchObject({ state: 'ready', alert: undefined })
      await exercise.getByRole('button', { name: 'Check' }).waitFor()
    }
    const last = page.locator('main > section').last()
    await last.locator('gfx-link').first().click()
    expect(await shownBy(last.locator('> [id]'))).toMatchObject({ state: 'ready', alert: undefined })
    await expect.poll(() => last.locator('gfx-number').first().textContent()).toMatch(/\d/)
    expect(await page.getByRole('alert').count()).toBe(0)
  },
)

test('a clicker walks the lecture’s tours, and its PDF has a picture for every stop', async () => {
  const page = await visit('/course/lecture.html', { viewport: { width: 640, height: 360 } })
  const first = page.locator('[tour]').first()
  await page.waitForFunction(() => window.Reveal?.isReady())
  for (let slide = 0; slide < 2; slide++) await page.keyboard.press('PageDown')
  await expectDrawn(first)
  await page.keyboard.press('PageDown')
  await expect.poll(() => first.evaluate((figure) => figure.stop)).toBe(2)

  const tags = await page.locator('[tour]').evaluateAll((all) => all.map(({ localName }) => localName))
  const handout = await visit('/course/lecture.html?print-pdf')
  await handout.locator('body[data-printable]').waitFor({ timeout: 170_000 })
  const pdf = await handout.pdf({ preferCSSPageSize: true })
  const words = execFileSync('pdftotext', ['-', '-'], { input: pdf, encoding: 'utf8' }).replace(/\s+/g, ' ')
  for (const { tour } of catalog.filter(({ tag }) => tags.includes(tag)))
    for (const { title } of tour) expect(words).toContain(title)
  expect(words).not.toMatch('Still picture')
}, 300_000)

test('a tour recorded stop by stop gives code that walks the same stops, with their cameras', async () => {
  const page = await visit('/course/set-up.html?figure=shadow-map-demo')
  const element = page.locator('#stage > *')
  const stateOf = async (figure) => {
    const link = await figure.evaluate((one) => one.settled().then(() => one.embedCode('link')))
    const { params, step, orbits } = JSON.parse(
      Buffer.from(new URL(link).searchParams.get('gfx').slice(2), 'base64url'),
    )
    return { params, step, orbits }
  }
  const recorded = []
  async function addStop(title) {
    recorded.push(await stateOf(element))
    await page.getByLabel('Stop’s title').fill(title)
    await page.getByRole('button', { name: 'Add this stop' }).click()
  }
  await element.getByLabel('Presets').selectOption('Acne')
  await element.getByRole('application').press('ArrowRight')
  await addStop('Stripes & <b>')
  await addStop('A mistake')
  await element.getByLabel('Presets').selectOption('Basics')
  await element.getByRole('slider', { name: 'Bias', exact: true }).fill('0.05')
  await element.getByRole('button', { name: 'Previous step' }).click()
  await addStop('Cured')
  await page.getByRole('button', { name: 'Remove stop 2' }).click()
  await page.locator('#kind').selectOption('html')
  await expect.poll(() => page.locator('#code').inputValue()).toMatch(/Stripes(?!.*mistake).*Cured/)

  const copy = (await open(await page.locator('#code').inputValue())).locator('gfx-shadow-map-demo')
  expect(await stateOf(copy)).toEqual(recorded[0])
  expect(await copy.locator('.gfx-stop-title').textContent()).toBe('Stripes & <b>')
  await copy.evaluate((figure) => figure.next())
  expect(await stateOf(copy)).toEqual(recorded[2])
})

test('a figure set up by clicks gives code that reproduces it', async () => {
  const page = await visit('/course/set-up.html?figure=shadow-map-demo')
  const element = page.locator('gfx-shadow-map-demo')
  await element.getByLabel('Presets').selectOption('Acne')
  await element.getByRole('application').press('ArrowRight')
  await page.locator('#settings').getByLabel('Bias').check()
  await page.getByLabel('Title and presets').uncheck()
  await page.locator('#kind').selectOption('html')
  await expect
    .poll(() => page.locator('#code').inputValue())
    .toMatch(/preset="acne" controls="bias" panels="readouts steps code caption" state="1\./)
  const { params } = await shownBy(element)
  expect(
    (await expectDrawn((await open(await page.locator('#code').inputValue())).locator('gfx-shadow-map-demo'))).params,
  ).toEqual(params)
})

test('Storybook has a docs page per figure and a story per preset, and its controls work', async () => {
  expect(readdirSync('site/storybook')).toContain('index.json')
  const page = await visit('/course/storybook/index.html?path=/story/shadows-shadowmapdemo--acne', {
    viewport: { width: 1400, height: 1200 },
  })
  const entries = Object.values(await page.evaluate(async () => (await (await fetch('index.json')).json()).entries))
  expect(entries.filter(({ type }) => type === 'docs')).toHaveLength(catalog.length + 1)
  const ofFigures = entries.filter(({ type, title }) => type === 'story' && title !== 'In your own Canvas')
  expect([...new Set(ofFigures.map(({ title }) => title.split('/')[1]))]).toEqual(catalog.map(({ name }) => name))
  expect(ofFigures).toHaveLength(catalog.flatMap(({ presets }) => presets).length)
  const story = page.frameLocator('#storybook-preview-iframe')
  await story.locator('[data-state="ready"]').waitFor()
  await page.locator('#control-bias').fill('0.05')
  await expect.poll(() => story.getByLabel('Bias, exact value').inputValue(), { timeout: 60_000 }).toBe('0.05')
  excuse(/PopoverProvider/)
})
