import { expect, test } from 'vitest'
import { deckOf, REVEAL } from './deck.ts'
import { centreOf, createSite, drag, expectDrawn, FOLDER, LOADER, shownBy } from './site.ts'

const { open, visit, server } = await createSite(REVEAL)
const TAG = 'gfx-shadow-map-demo'
const TOUR = JSON.stringify([{ title: 'One' }, { params: { bias: 0 } }, { params: { bias: 0.1 } }])
const figure = (attributes = '') => `<${TAG} model="cube" ${attributes}></${TAG}>`
const STILL = { reducedMotion: 'reduce' }

/** Presses each key, and returns the slide and the stop after it, as `slide.stop`. */
async function placesAfter(page, keys) {
  const places = []
  for (const key of keys) {
    await page.keyboard.press(key)
    await shownBy(page.locator(TAG))
    places.push(await page.locator(TAG).evaluate((one) => `${window.Reveal?.getIndices().h ?? 0}.${one.stop}`))
  }
  return places.join(' ')
}

async function openDeck(slide, hash = '') {
  await (await open(deckOf(['Title', slide, 'End']))).close()
  const page = await visit(`/page.html${hash}`, STILL)
  await page.evaluate(() => window.started.then(() => {}))
  await shownBy(page.locator(TAG))
  return page
}

const times = (count, key) => Array(count).fill(key)

test('a clicker walks the stops, then the slides, forwards and backwards', async () => {
  const page = await openDeck(figure(`style="height: 600px" tour='${TOUR}'`))
  expect(await placesAfter(page, times(4, 'PageDown'))).toBe('1.1 1.2 1.3 2.3')
  expect(await placesAfter(page, times(4, 'PageUp'))).toBe('1.3 1.2 1.1 0.1')
  // The deck follows the figure's own buttons too.
  await page.keyboard.press('PageDown')
  await page.getByRole('button', { name: 'Next stop' }).click()
  expect(await placesAfter(page, times(2, 'PageDown'))).toBe('1.3 2.3')
})

test('a deck that opens after the figure comes back to its last stop', async () => {
  const page = await openDeck(figure('style="height: 600px" tour'), '#/2')
  expect(await placesAfter(page, times(2, 'ArrowLeft'))).toBe('1.7 1.6')
})

test('stops take their place among a slide’s own fragments', async () => {
  const fragment = '<p class="fragment">Words</p>'
  const page = await openDeck(fragment + figure(`style="height: 400px" tour='${TOUR}'`) + fragment)
  expect(await placesAfter(page, times(6, 'Space'))).toBe('1.1 1.1 1.2 1.3 1.3 2.3')
})

test('in full screen the same keys work with no deck, and nowhere else', async () => {
  const page = await open(LOADER + figure(), STILL)
  await expectDrawn(page.locator(TAG))
  await page.getByRole('button', { name: 'More actions' }).focus()
  expect(await placesAfter(page, ['PageDown'])).toBe('0.0')
  await page.getByRole('button', { name: 'More actions' }).click()
  await page.getByText('Full screen').click()
  await page.waitForFunction(() => document.fullscreenElement)
  expect(await placesAfter(page, ['PageDown', 'PageDown', 'ArrowRight', 'PageUp'])).toBe('0.1 0.2 0.3 0.2')
})

test('an element has the tour’s members and event, even before its code has come', async () => {
  const page = await open(`${LOADER}<div style="height: 3000px"></div>${figure()}`, STILL)
  await page.locator(`${TAG}[data-state="idle"]`).waitFor()
  const told = await page.locator(TAG).evaluate(async (one) => {
    const stops = []
    document.addEventListener('gfx-stop', (event) => stops.push(event.detail))
    one.stop = 3
    one.next()
    await one.settled()
    return [stops, one.previous(), one.stop]
  })
  expect(told).toEqual([[3, 4, 3], true, 3])
})

test.each([LOADER, `<script src="${FOLDER}gfx-figures.standalone.js"></script>`])(
  'links and numbers in prose drive a figure that is far below: %s',
  async (script) => {
    const prose = `<p><gfx-link for="shadows" preset="acne" map-size="64">Acne</gfx-link> with a bias of
      <gfx-number for="shadows" name="bias"></gfx-number>: <gfx-number for="shadows" name="lit"></gfx-number></p>`
    const page = await open(`${script}${prose}<div style="height: 3000px"></div>${figure('id="shadows"')}`, STILL)
    const text = () => page.locator('body > p').innerText()
    await expect.poll(text, { timeout: 60_000 }).toBe('Acne with a bias of 0.002: no')
    await drag(page, await centreOf(page.locator('gfx-number').first()), [240, 0])
    await page.keyboard.type('0,9\n')
    await expect.poll(text, { timeout: 60_000 }).toBe('Acne with a bias of 0.9: yes')
    await page.getByRole('button', { name: 'Acne' }).click()
    expect((await expectDrawn(page.locator(TAG))).params).toMatchObject({ bias: 0, mapSize: 64 })
    expect(await page.evaluate(() => scrollY), 'it is scrolled into view').toBeGreaterThan(2000)
  },
)

test('the muxer loads only for a recording, which the menu saves', async () => {
  const page = await open(LOADER + figure(`tour='[{"title": "Only"}]'`))
  await expectDrawn(page.locator(TAG))
  const hasMuxer = () => server.requests.some((url) => /record/.test(url))
  expect(hasMuxer()).toBe(false)
  await page.getByRole('button', { name: 'More actions' }).click()
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText(/video/).click()])
  expect(download.suggestedFilename()).toMatch(/^shadow-map-demo\.(mp4|webm)$/)
  expect(hasMuxer()).toBe(true)
})

test('shader code in an address’s tour waits for the reader, at every stop', async () => {
  const code = 'out vec4 color; void main() { color = vec4(1, 0, 0, 1); }'
  const tour = JSON.stringify([{ title: 'One' }, { params: { fragmentShader: code } }])
  const page = await visit(`${FOLDER}embed.html?figure=shader-lab&tour=${encodeURIComponent(tour)}`, STILL)
  const lab = page.locator('gfx-shader-lab')
  await shownBy(lab)
  await page.getByRole('button', { name: 'Next stop' }).click()
  expect((await shownBy(lab)).params.fragmentShader).not.toBe(code)
  await page.getByRole('button', { name: /^Run/ }).click()
  expect((await shownBy(lab)).params.fragmentShader).toBe(code)
})
