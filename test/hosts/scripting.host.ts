// Elements as scripts, frameworks and tired authors treat them.
import { expect, test } from 'vitest'
import { createSite, expectDrawn, FOLDER, LOADER, shownBy } from './site.ts'

const { open, excuse } = await createSite()
const TAG = 'gfx-shadow-map-demo'
const figure = (attributes = '') => `<${TAG} model="cube" ${attributes}></${TAG}>`

test('a property sets its param, before the code has loaded and after, and the later of it and an attribute wins', async () => {
  const early = `<script>Object.assign(document.querySelector('${TAG}'), { bias: 0, lightPosition: [-2, 3, 1] })</script>`
  const element = (await open(LOADER + figure('bias="0.3"') + early)).locator(TAG)
  expect((await expectDrawn(element)).params).toMatchObject({ bias: 0, lightPosition: [-2, 3, 1] })
  const seen = await element.evaluate(async (one) => {
    const changes = [
      () => (one.bias = 0.1),
      () => one.setAttribute('bias', '0.2'),
      () => (one.bias = 0.1),
      () => one.set({ bias: 0.5 }),
      () => (one.bias = 0.1),
      () => (one.bias = undefined),
      () => (one.preset = 'peter-panning'),
    ]
    const biases = []
    for (const change of changes) {
      change()
      await one.settled()
      biases.push(one.bias)
    }
    return biases
  })
  expect(seen).toEqual([0.1, 0.2, 0.1, 0.5, 0.1, 0.002, 0.11])
  await element.evaluate((one) => (one.mapSize = 'huge'))
  expect((await shownBy(element)).alert).toMatch('mapSize is “huge”')
})

test('out of the page, an element keeps its step and camera, and takes new attributes', async () => {
  const page = await open(LOADER + figure())
  const element = page.locator(TAG)
  await expectDrawn(element)
  await element.getByRole('button', { name: 'Previous step' }).click()
  await element.getByRole('application').press('ArrowLeft')
  await element.evaluate((one) => one.set({ mapSize: 64 }))
  const before = await shownBy(element)
  const outAndIn = (attributes) =>
    element.evaluate(async (one, changes) => {
      one.remove()
      await new Promise((resolve) => setTimeout(resolve, 100))
      for (const [name, value] of Object.entries(changes)) one.setAttribute(name, value)
      document.body.append(one)
    }, attributes)
  await outAndIn({})
  expect(await expectDrawn(element)).toEqual(before)
  await outAndIn({ bias: '0.05' })
  expect((await expectDrawn(element)).params).toEqual({ ...before.params, bias: 0.05 })
  expect(await element.evaluate((one) => one.step)).toBe(1)
})

test.each(['drawn', 'still waiting'])('an element that is %s can move to another document', async (state) => {
  const page = await open(
    `${LOADER}<iframe width="800" height="700"></iframe><div style="height:3000px"></div>${figure('bias="0.05"')}`,
  )
  await page.locator(`${TAG}[data-state="idle"]`).waitFor()
  if (state === 'drawn') await expectDrawn(page.locator(TAG))
  await page.locator(TAG).evaluate((one) => document.querySelector('iframe').contentDocument.body.append(one))
  const moved = page.frameLocator('iframe').locator(TAG)
  await page.frameLocator('iframe').locator(`${TAG}[data-state="ready"] .gfx-grip`).first().waitFor()
  const shown = await moved.evaluate(async (one) => {
    await one.settled()
    const canvas = one.shadowRoot.querySelector('[data-main] canvas')
    const { display } = getComputedStyle(one.shadowRoot.querySelector('.gfx-frame'))
    return [one.params.bias, display, one.offsetHeight, canvas.width === canvas.clientWidth && canvas.width > 700]
  })
  expect(shown).toEqual([0.05, 'grid', 576, true])
})

test.each([
  ['the loader', LOADER],
  ['the standalone script', `<script src="${FOLDER}gfx-figures.standalone.js"></script>`],
])('with %s, a self-closed tag hides nothing, and a misspelt one suggests the right name', async (_, script) => {
  const page = await open(
    `${script}<${TAG} model="cube" /><p>Between</p><gfx-soft-shadow /><p>After</p><gfx-ray-three></gfx-ray-three><gfx-mine></gfx-mine>`,
  )
  for (const tag of [TAG, 'gfx-soft-shadow']) await expectDrawn(page.locator(tag))
  await page.getByText('There is no figure called <gfx-ray-three>. Did you mean <gfx-ray-tree>?').waitFor()
  const tops = await page
    .locator(`body > :is(p, ${TAG}, gfx-soft-shadow)`)
    .evaluateAll((all) => all.map((one) => one.offsetTop))
  expect(tops.length).toBeGreaterThanOrEqual(5)
  expect(tops).toEqual(tops.toSorted((a, b) => a - b))
  expect(await page.getByText('After', { exact: true }).isVisible()).toBe(true)

  await page.getByText('There is no figure called <gfx-mine>.').waitFor()
  await page.evaluate(() => customElements.define('gfx-mine', class extends HTMLElement {}))
  expect(await page.getByText('<gfx-mine>').count()).toBe(0)
})

test('a word processor’s quotes round a value are read as quotes', async () => {
  const page = await open(
    LOADER + figure('preset=“acne” light-position=“-2 3 1” bias=‘0,01’ caption="“To be, or not”"'),
  )
  const { params } = await expectDrawn(page.locator(TAG))
  expect(params).toMatchObject({ mapSize: 256, lightPosition: [-2, 3, 1], bias: 0.01 })
  expect(await page.locator('.gfx-caption').textContent()).toBe('“To be, or not”')
})

test('an LMS that reads only JSON text resizes the frame, and the figure fills it', async () => {
  const page = await open(`<script>
    addEventListener('message', ({ data }) => {
      const { subject, height } = typeof data === 'string' ? JSON.parse(data) : {}
      if (subject === 'lti.frameResize') document.querySelector('iframe').height = height
    })</script><iframe width="760" height="150" src="${FOLDER}embed.html?figure=shadow-map-demo&model=cube"></iframe>`)
  await expectDrawn(page.frameLocator('iframe').locator(TAG))
  await page.locator('iframe[height="576"]').waitFor()
  expect((await page.frameLocator('iframe').locator('.gfx-frame').boundingBox()).height).toBe(576)
})

test('in a sandbox that drops downloads, Save as PNG shows the picture to be saved by hand', async () => {
  const page = await open(
    `<iframe sandbox="allow-scripts" width="760" height="576" src="${FOLDER}embed.html?figure=shadow-map-demo&model=cube"></iframe>`,
  )
  const element = page.frameLocator('iframe').locator(TAG)
  await expectDrawn(element)
  await element.getByRole('button', { name: 'More actions' }).click()
  await element.getByRole('button', { name: 'Save as PNG' }).click()
  await element.getByText('If no download has begun').waitFor()
  expect(
    await element.locator('.gfx-popover img').evaluate((image) => image.decode().then(() => image.naturalWidth)),
  ).toBeGreaterThan(700)
  excuse(/Download is disallowed/)
})

test('file pickers name no ending, since iOS greys out those that it does not know', async () => {
  const page = await open(LOADER + figure('controls="model texture"'))
  await expectDrawn(page.locator(TAG))
  expect(await page.locator('[type="file"]').evaluateAll((all) => all.map(({ accept }) => accept))).toEqual(['', ''])
})
