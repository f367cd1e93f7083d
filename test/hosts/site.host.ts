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
  'the %s lesson shows its chapter and ends in three exercises or more',
  async (chapter) => {
    const page = await visit(`/course/${chapter}.html`, { viewport: { width: 400, height: 300 } })
    const tags = await page
      .locator('main > [data-state]:not([exercise])')
      .evaluateAll((all) => all.map(({ localName }) => localName))
    expect(new Set(tags)).toEqual(new Set(catalog.filter((entry) => entry.chapter === chapter).map(({ tag }) => tag)))
    for (const element of await page.locator('main > :is([exercise], [preset])').all())
      expect(await shownBy(element)).toMatchObject({ state: 'ready', alert: undefined })
    expect(await page.getByRole('button', { name: 'Check' }).count()).toBeGreaterThanOrEqual(3)
  },
)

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
  expect(ofFigures).toHaveLength(catalog.flatMap(({ presets }) => presets).length)
  const story = page.frameLocator('#storybook-preview-iframe')
  await story.locator('[data-state="ready"]').waitFor()
  await page.locator('#control-bias').fill('0.05')
  await expect.poll(() => story.getByLabel('Bias, exact value').inputValue(), { timeout: 60_000 }).toBe('0.05')
  excuse(/PopoverProvider/)
})
