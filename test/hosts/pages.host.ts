import { expect, test } from 'vitest'
import { centreOf, createSite, expectDrawn, FOLDER, LOADER, shownBy, stroke, touch } from './site.ts'

const { open, visit } = await createSite()
const TAG = 'gfx-shadow-map-demo'
const figure = (attributes = '') => `<${TAG} model="cube" ${attributes}></${TAG}>`

test('a figure in closed details or a hidden tab draws at its real size once shown', async () => {
  const page = await open(
    `${LOADER}<details><summary>More</summary>${figure()}</details><div hidden>${figure('loading="eager"')}</div>`,
  )
  await expectDrawn(page.locator(TAG).last())
  await page.getByText('More', { exact: true }).first().click()
  await page.locator('div[hidden]').evaluate((tab) => (tab.hidden = false))
  for (const element of await page.locator(TAG).all()) {
    await element.scrollIntoViewIfNeeded()
    const canvas = element.locator('[data-main] canvas')
    await expect
      .poll(() => canvas.evaluate((one) => one.width > 1 && one.width === one.clientWidth), { timeout: 60_000 })
      .toBe(true)
  }
})

test('aggressive CSS does not reach into a figure', async () => {
  // All but the root's font size, which a figure does follow.
  const css = `body, body * { margin: 0 !important; line-height: 3; letter-spacing: 4px; text-transform: uppercase; font-size: 30px; color: red }
    div, button, canvas, input { border: 9px solid lime !important; padding: 20px !important }`
  const page = await open(`<style>body { margin: 0 }</style>${LOADER}${figure()}`)
  await expectDrawn(page.locator(TAG))
  const before = await page.locator(TAG).screenshot()
  await page.addStyleTag({ content: css })
  await shownBy(page.locator(TAG))
  expect((await page.locator(TAG).screenshot()).equals(before)).toBe(true)
})

test('the wheel and a vertical swipe scroll the page; a handle and Ctrl do not', async () => {
  const page = await open(`${LOADER}${figure()}<div style="height:4000px"></div>`, { hasTouch: true })
  const start = await expectDrawn(page.locator(TAG))
  const swipe = (from, down) => touch(page, stroke(from, [0, down]))
  const scrolled = () => page.evaluate(() => scrollY)

  await swipe(await centreOf(page.getByRole('slider', { name: 'Probe P' })), -40)
  const moved = await shownBy(page.locator(TAG))
  expect(moved.params.probe).not.toEqual(start.params.probe)
  await page.mouse.move(60, 400)
  await page.keyboard.down('Control')
  await page.mouse.wheel(0, 100)
  await page.keyboard.up('Control')
  await expect.poll(async () => (await shownBy(page.locator(TAG))).picture).not.toBe(moved.picture)
  expect(await scrolled()).toBe(0)

  const { picture } = await shownBy(page.locator(TAG))
  await page.mouse.wheel(0, 50)
  await expect.poll(scrolled, { timeout: 20_000 }).toBe(50)
  await swipe([60, 350], -120)
  await expect.poll(scrolled, { timeout: 20_000 }).toBeGreaterThan(100)
  expect((await shownBy(page.locator(TAG))).picture).toBe(picture)
})

test('a vertical swipe from a slider scrolls, a sideways one or a tap sets it, and a pinch turns no camera', async () => {
  const page = await open(`${LOADER}${figure()}<div style="height:4000px"></div>`, { hasTouch: true })
  const start = await expectDrawn(page.locator(TAG))

  const pinch = [
    [[300, 200]],
    [[310, 200]],
    ...[0, 1, 2, 3, 4].map((step) => [
      [310 + 12 * step, 200],
      [200 - 12 * step, 220],
    ]),
  ]
  await touch(page, pinch)
  expect((await shownBy(page.locator(TAG))).picture).toBe(start.picture)

  // A new page, since the pinch has zoomed this one.
  const fresh = await open(`${LOADER}${figure()}<div style="height:4000px"></div>`, { hasTouch: true })
  await expectDrawn(fresh.locator(TAG))
  const middle = await centreOf(fresh.getByRole('slider', { name: 'Bias', exact: true }))
  const biasOf = async (one) => (await shownBy(one.locator(TAG))).params.bias
  await touch(fresh, [[middle]])
  await expect.poll(() => biasOf(fresh)).toBeCloseTo(0.06, 2)
  await touch(fresh, stroke(middle, [80, 0]))
  const slid = await biasOf(fresh)
  expect(slid).toBeGreaterThan(0.07)
  await touch(fresh, stroke([middle[0] - 100, middle[1]], [3, -150]))
  await expect.poll(() => fresh.evaluate(() => scrollY), { timeout: 20_000 }).toBeGreaterThan(50)
  expect(await biasOf(fresh)).toBe(slid)
})

test('a link and each embed code reproduce the state, camera included', async () => {
  const body = `<style>body { margin: 0 } iframe { display: block }</style>${LOADER}`
  const page = await open(body + figure() + figure())
  const element = page.locator(TAG).last()
  await element.scrollIntoViewIfNeeded()
  await element.getByLabel('Presets').selectOption('Acne')
  await element.getByRole('application').press('ArrowLeft')
  await element.getByRole('slider', { name: 'Light', exact: true }).press('ArrowUp')
  await element.getByRole('button', { name: 'Details' }).click()
  await element.getByRole('tab', { name: 'Code' }).click()
  await element.getByLabel('gl.enable(gl.DEPTH_TEST)').first().click()
  await element.getByRole('button', { name: 'Details' }).click()
  const { picture, params } = await expectDrawn(element)

  const codes = {}
  await element.getByRole('button', { name: 'More actions' }).click()
  for (const kind of ['link', 'JSX', 'HTML', 'iframe']) {
    await element.getByRole('button', { name: new RegExp(`^Copy.*${kind}`) }).click()
    await expect
      .poll(async () => Object.values(codes).includes(await element.getByLabel('Text to copy').inputValue()))
      .toBe(false)
    codes[kind] = await element.getByLabel('Text to copy').inputValue()
  }
  expect(codes.JSX).toMatch(
    /^<ShadowMapDemo preset="acne" lightPosition=\{\[.*\]\} model="cube" state="1\.[\w-]+" \/>$/,
  )
  expect(codes.HTML).toMatch(encodeURI(FOLDER))

  const linked = await visit(codes.link)
  expect(await expectDrawn(linked.locator(TAG).last())).toMatchObject({ picture, params })
  expect((await expectDrawn(linked.locator(TAG).first())).params.bias).toBe(0.002)
  expect(await expectDrawn((await open(body + codes.HTML)).locator(TAG))).toMatchObject({ picture, params })
  const framed = (await open(body + codes.iframe)).frameLocator('iframe').locator(TAG)
  expect(await expectDrawn(framed)).toMatchObject({ picture, params })
})

test('a link cannot make the page fetch from a host that it does not name', async () => {
  const token = `1.${Buffer.from(JSON.stringify({ figure: 'shadow-map-demo', params: { model: 'https://models.example/a.obj' } })).toString('base64url')}`
  await open(LOADER + figure())
  const { alert, params } = await shownBy((await visit(`/page.html?gfx=${token}`)).locator(TAG))
  expect([alert, params.model]).toEqual([expect.stringMatching('on a host that this page does not name'), 'cube'])
})

test('the menu saves a PNG and opens the full screen', async () => {
  const page = await open(LOADER + figure())
  await expectDrawn(page.locator(TAG))
  await page.getByRole('button', { name: 'More actions' }).click()
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save as PNG' }).click(),
  ])
  expect(download.suggestedFilename()).toBe('shadow-map-demo.png')
  await page.getByRole('button', { name: 'More actions' }).click()
  await page.getByRole('button', { name: 'Full screen' }).click()
  await page.waitForFunction((tag) => document.fullscreenElement?.localName === tag, TAG)
  expect((await page.locator('.gfx-frame').boundingBox()).height).toBe(800)
})
