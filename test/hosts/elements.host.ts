import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { serve } from '../../tooling/serve.ts'
import { glb, obj } from '../support/meshFiles.ts'
import { createSite, expectDrawn, FOLDER, LOADER, shownBy } from './site.ts'

const { server, open, visit, excuse } = await createSite()
const TAG = 'gfx-shadow-map-demo'
const figure = (attributes = '') => `<${TAG} ${attributes}></${TAG}>`
const scripts = () => server.requests.filter((path) => path.endsWith('.js')).map((path) => path.slice(FOLDER.length))

test('code loads only as a figure nears the screen, and only in the page’s language', async () => {
  const page = await open(`${LOADER}<div style="height:5000px"></div>${figure()}`, { lang: 'es' })
  const element = page.locator(TAG)
  await element.getByText('Imagen fija del estado inicial').waitFor({ state: 'attached' })
  expect(scripts()).toEqual(['gfx-figures.js'])
  await element.scrollIntoViewIfNeeded()
  await page.locator(`${TAG}[data-state="ready"]`).waitFor()
  await element.getByText('Mapa de sombras').waitFor()
  expect(scripts().join()).toMatch(/shadow-map-demo\.es\.js/)
  expect(scripts().join()).not.toMatch(/\.ca\.|ray-tree/)
})

test('attributes are read as people type them, and the element has the members and events of a ref', async () => {
  const page = await open(
    LOADER +
      figure('preset=" Acne" bias="0,002" MAP-SIZE="1.28e2" light-position="-2, 3, 1" floor="false" controls="bias"'),
  )
  const element = page.locator(TAG)
  expect((await expectDrawn(element)).params).toMatchObject({
    bias: 0.002,
    mapSize: 128,
    lightPosition: [-2, 3, 1],
    floor: false,
  })
  const heard = await element.evaluate(async (one) => {
    const events = []
    for (const type of ['gfx-change', 'gfx-values', 'gfx-error'])
      document.addEventListener(type, ({ detail }) => events.push([type, detail.message]))
    one.set({ probe: [0, 0, 1] })
    one.setAttribute('baias', '1')
    await one.settled()
    one.removeAttribute('baias')
    one.setAttribute('bias', '0.5')
    await one.settled()
    return { events, bias: one.params.bias, type: (await one.snapshot()).type }
  })
  expect(heard).toMatchObject({ bias: 0.5, type: 'image/png' })
  expect(heard.events.slice(0, 3).sort()).toEqual([
    ['gfx-change', undefined],
    ['gfx-error', '“baias” is not a setting of this figure. Did you mean “bias”?'],
    ['gfx-values', undefined],
  ])
})

test('loading the scripts twice is harmless', async () => {
  const again = `<script type="module" src="${FOLDER}gfx-figures.js?v=2"></script><script defer src="${FOLDER}gfx-figures.standalone.js"></script>`
  const page = await open(`${LOADER}${again}${figure()}<gfx-ray-tree></gfx-ray-tree>`)
  for (const tag of [TAG, 'gfx-ray-tree']) await expectDrawn(page.locator(tag))
  expect(await page.evaluate(() => window.glCounts.contexts.size)).toBe(1)
})

test('the standalone script and the iframe page work from file://', async () => {
  const embed = pathToFileURL(resolve('dist/embed')).href
  const file = join(mkdtempSync(join(tmpdir(), 'gfx-')), 'notes.html')
  const frame = `<iframe src="${embed}/embed.html?figure=stencil-mirror" width="700"></iframe>`
  writeFileSync(
    file,
    `<!doctype html><script src="${embed}/gfx-figures.standalone.js"></script>${figure('lang="ca"')}${frame}`,
  )
  const page = await visit(pathToFileURL(file).href)
  await expectDrawn(page.locator(TAG))
  await page.getByText('Mapa d’ombres').waitFor()
  await expectDrawn(page.frameLocator('iframe').locator('gfx-stencil-mirror'))
})

test('a sandboxed iframe page takes its address as text, and reports its height and answers', async () => {
  const query = 'figure=MipmapLambda&amp;Derivatives=3+4+-4+3&texture=grid&ask=rho&caption=<img src=x onerror=alert(1)>'
  const page = await open(
    `<script>window.heard = []; addEventListener('message', ({ data }) => heard.push(data))</script>${LOADER}
    <iframe sandbox="allow-scripts" width="800" height="100" src="${FOLDER}embed.html?${query}"></iframe>`,
  )
  const element = page.frameLocator('iframe').locator('gfx-mipmap-lambda')
  await expectDrawn(element)
  await element.getByText('<img src=x onerror=alert(1)>').waitFor()
  await element.getByLabel('ρ', { exact: true }).fill('5')
  await element.getByLabel('ρ', { exact: true }).press('Enter')
  await page.waitForFunction(() => window.heard.some(({ type, correct }) => type === 'gfx-answer' && correct))
  await page.waitForFunction(() => document.querySelector('iframe').clientHeight === 576)
  await page.waitForFunction(() => window.heard.some((one) => one.subject === 'lti.frameResize' && one.height === 576))
})

test('the iframe page names a misspelt figure', async () => {
  const page = await visit(`${FOLDER}embed.html?figure=ray-three`)
  expect(await page.getByRole('alert').textContent()).toMatch('Did you mean “ray-tree”?')
})

test('every figure works under a strict security policy', async () => {
  const { catalog } = await import(pathToFileURL('dist/catalog.js').href)
  server.routes.set('/sheet.glb', (response) => response.end(glb))
  const headers = { 'content-security-policy': "default-src 'self'; img-src 'self' data: blob:" }
  const own = figure('model="sheet.glb"')
  const page = await open(LOADER + own + catalog.map(({ tag }) => `<${tag}></${tag}>`).join(''), {
    headers,
    viewport: { width: 400, height: 300 },
  })
  for (const element of await page.locator('body > [data-state]').all())
    expect(await shownBy(element)).toMatchObject({ state: 'ready', alert: undefined })
  expect(await page.locator('body > [data-state="ready"]').count()).toBeGreaterThan(0)
  expect(
    await page
      .locator('.gfx-frame')
      .first()
      .evaluate((frame) => getComputedStyle(frame).display),
  ).toBe('grid')
}, 600_000)

test('a 404 and a CORS refusal name the file and the cause, and the scene stays', async () => {
  const other = await serve({})
  other.routes.set('/sheet.obj', (response) => response.end(obj))
  const element = (await open(LOADER + figure('model="torus"'))).locator(TAG)
  const { picture } = await expectDrawn(element)
  for (const [url, cause] of [
    ['gone.obj', '404'],
    [`${other.url}/sheet.obj`, 'CORS'],
  ]) {
    await element.evaluate((one, value) => one.setAttribute('model', value), url)
    expect((await shownBy(element)).alert).toMatch(new RegExp(`${url}: .*${cause}`))
    // Any change clears the message, which gives the picture its room back.
    await element.evaluate((one) => one.set({}))
    expect(await shownBy(element)).toMatchObject({ picture, alert: undefined })
  }
  other.close()
  excuse(/404|CORS|ERR_FAILED/)
})

test('without WebGL2 a figure says why, shows its poster and keeps its values', async () => {
  const before = () => {
    const { getContext } = HTMLCanvasElement.prototype
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, ...rest)
    }
  }
  const page = await open(LOADER + figure(), { before })
  expect(await shownBy(page.locator(TAG))).toMatchObject({ state: 'unsupported', values: { lit: false } })
  await page.getByText('offers no WebGL2').waitFor()
  await page.getByText('so P is in shadow').waitFor()
  expect(await page.locator('.gfx-poster img').evaluate((image) => image.decode().then(() => image.naturalWidth))).toBe(
    420,
  )
})

test('the page’s own translations reach its elements', async () => {
  const words = JSON.stringify({ it: { figures: { 'shadow-map-demo': { title: 'Mappa delle ombre' } } } })
  const page = await open(
    `<script type="application/json" data-gfx-translations>${words}</script>${LOADER}${figure()}`,
    { lang: 'it' },
  )
  await expectDrawn(page.locator(TAG))
  expect(await page.locator('.gfx-title').textContent()).toBe('Mappa delle ombre')
})
