import { afterAll, afterEach, expect } from 'vitest'
import { launch } from '../../tooling/browser.ts'
import { serve } from '../../tooling/serve.ts'
import { countGlObjects } from '../support/glObjects.ts'

/** Deep in a site, as an LMS would put it. */
export const FOLDER = '/courses/graphics 101/lib/'
export const STYLES = `<link rel="stylesheet" href="${FOLDER}gfx-figures.css">`
export const LOADER = `<script type="module" src="${FOLDER}gfx-figures.js"></script>`

/** A server of the built files and a browser. Each test fails on a console message or a request to another host. */
export async function createSite(folders = {}) {
  const [server, browser] = await Promise.all([serve({ [FOLDER]: 'dist/embed', ...folders }), launch()])
  const complaints = []
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()))
    server.routes.clear()
    server.requests.length = 0
    expect(complaints.splice(0)).toEqual([])
  })
  afterAll(async () => {
    await browser.close()
    server.close()
  })

  async function visit(url, { before, ...options } = {}) {
    const page = await browser.newPage({ viewport: { width: 900, height: 800 }, ...options })
    page.setDefaultTimeout(90_000)
    page.on('pageerror', (error) => complaints.push(error.stack))
    page.on('console', (entry) => {
      const isOurs =
        ['error', 'warning'].includes(entry.type()) && !/GPU stall|favicon/.test(entry.text() + entry.location().url)
      if (isOurs) complaints.push(`${entry.text()} ${entry.location().url}`)
    })
    await page.route(
      ({ protocol, hostname }) => protocol.startsWith('http') && hostname !== '127.0.0.1',
      (route) => (complaints.push(`A request went to ${route.request().url()}`), route.abort()),
    )
    await page.addInitScript(countGlObjects)
    if (before) await page.addInitScript(before)
    await page.goto(new URL(url, server.url).href)
    return page
  }

  function open(body, { headers, lang = 'en', ...options } = {}) {
    const html = `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Notes</title>${body}`
    server.routes.set('/page.html', (response) =>
      response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(html),
    )
    return visit('/page.html', options)
  }

  /** For tests that provoke an error: takes it off the list. */
  const excuse = (pattern) => complaints.splice(0, Infinity, ...complaints.filter((text) => !pattern.test(text)))
  return { server, visit, open, excuse }
}

/** Waits for a custom element, and returns what it shows. `colors` counts the distinct ones in its main picture. */
export function shownBy(element) {
  return element.evaluate(async (figure) => {
    await customElements.whenDefined(figure.localName)
    await figure.settled()
    const canvas = figure.shadowRoot.querySelector('[data-main] canvas')
    const copy = new OffscreenCanvas(canvas?.width ?? 1, canvas?.height ?? 1).getContext('2d')
    if (canvas) copy.drawImage(canvas, 0, 0)
    const pixels = new Int32Array(copy.getImageData(0, 0, copy.canvas.width, copy.canvas.height).data.buffer)
    return {
      state: figure.dataset.state,
      params: figure.params,
      values: figure.values,
      alert: figure.shadowRoot.querySelector('[role="alert"]')?.textContent,
      colors: new Set(pixels).size,
      picture: pixels.reduce((sum, word) => (Math.imul(sum, 31) + word) | 0, 0),
    }
  })
}

export async function expectDrawn(element) {
  const shown = await shownBy(element)
  expect([shown.state, shown.alert]).toEqual(['ready', undefined])
  expect(shown.colors).toBeGreaterThan(50)
  return shown
}

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox()
  return [x + width / 2, y + height / 2]
}

export async function drag(page, [x, y], [right, down]) {
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x + right, y + down, { steps: 2 })
  await page.mouse.up()
}

/** Real touches. Each frame is a list of fingers, as [x, y]. */
export async function touch(page, frames) {
  const session = await page.context().newCDPSession(page)
  const send = (type, fingers) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: fingers.map(([x, y], id) => ({ x, y, id })) })
  for (const [at, fingers] of frames.entries())
    await send(fingers.length > (frames[at - 1]?.length ?? 0) ? 'touchStart' : 'touchMove', fingers)
  await send('touchEnd', [])
}

export const stroke = ([x, y], [right, down]) =>
  Array.from({ length: 7 }, (_, step) => [[x + (right * step) / 6, y + (down * step) / 6]])

/** Whether a figure's picture has the dark theme's background. */
export const isDark = (element) =>
  element.evaluate(async (figure) => {
    await figure.settled()
    const canvas = figure.shadowRoot.querySelector('[data-main] canvas')
    const corner = new OffscreenCanvas(1, 1).getContext('2d')
    corner.drawImage(canvas, -1, 2 - canvas.height)
    return corner.getImageData(0, 0, 1, 1).data[0] < 128
  })
