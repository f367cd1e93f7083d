import { catalog } from '../dist/catalog.js'
import { countGlObjects } from '../test/support/glObjects.ts'

export const TAGS = catalog.map(({ tag }) => tag)

/** Counts animation frames, and notes when the first figure is ready. */
export function watchPage() {
  const request = window.requestAnimationFrame
  window.frameCount = 0
  window.requestAnimationFrame = (callback) => (window.frameCount++, request(callback))
  window.firstPicture = new Promise((resolve) => {
    const check = () => document.querySelector('[data-state="ready"]') && resolve(performance.now())
    new MutationObserver(check).observe(document, { subtree: true, attributeFilter: ['data-state'] })
  })
}

/** A page of notes on the custom elements, with a screen of text after each. Nothing is cached from an earlier page. */
export async function openElements({ browser, server }, tags, before = '') {
  const figures = tags.map((tag) => `<${tag}></${tag}><p style="height:800px"></p>`).join('')
  const html = `<!doctype html><script type="module" src="/gfx-figures/gfx-figures.js"></script><body>${before}${figures}`
  server.routes.set('/notes', (response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html))
  server.requests.length = 0
  const page = await browser.newPage({ viewport: { width: 900, height: 800 } })
  page.on('pageerror', (error) => console.error(error))
  await page.addInitScript(countGlObjects)
  await page.addInitScript(watchPage)
  await page.goto(`${server.url}/notes`)
  return page
}

export async function timeToFirstPicture(context, tags) {
  const page = await openElements(context, tags)
  const time = await page.evaluate(() => window.firstPicture)
  await page.close()
  return time
}
