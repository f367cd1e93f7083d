import { expect, onTestFinished, test } from 'vitest'
import { compute } from '../../dist/catalog.js'
import { serve } from '../../tooling/serve.ts'
import { expectClose } from '../support/close.ts'
import { createSite, expectDrawn, FOLDER, LOADER } from './site.ts'

const { server, open, excuse } = await createSite()
const FIGURE = '<gfx-radiosity patches="200"></gfx-radiosity>'
const STRICT = "default-src 'self'; img-src 'self' data: blob:"
const STANDALONE = `<script src="${FOLDER}gfx-figures.standalone.js"></script>`
const { radiosity } = await compute('radiosity', { patches: 200 })

function countAnswers() {
  window.answers = 0
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args)
      this.addEventListener('message', () => window.answers++)
    }
  }
}

async function expectSolved(frame) {
  const element = frame.locator('gfx-radiosity')
  expectClose((await expectDrawn(element)).values.radiosity, radiosity)
  return element.evaluate(() => window.answers)
}

test.each([
  ['module', LOADER],
  ['standalone', STANDALONE],
])('a solver runs in a worker from the %s script', async (_, script) => {
  expect(await expectSolved(await open(script + FIGURE, { before: countAnswers }))).toBeGreaterThan(0)
})

test('under a strict policy, its worker comes from our own folder', async () => {
  const headers = { 'content-security-policy': STRICT }
  expect(await expectSolved(await open(LOADER + FIGURE, { before: countAnswers, headers }))).toBeGreaterThan(0)
})

test('with the folder on another host, it has a worker too', async () => {
  const other = await serve({ '/': 'dist/embed' }, { headers: { 'access-control-allow-origin': '*' } })
  onTestFinished(other.close)
  const script = `<script type="module" src="${other.url}/gfx-figures.js"></script>`
  expect(await expectSolved(await open(script + FIGURE, { before: countAnswers }))).toBeGreaterThan(0)
})

test('where the policy forbids all workers, a solver gets the same answer on the main thread', async () => {
  const headers = { 'content-security-policy': `${STRICT}; worker-src 'none'` }
  expect(await expectSolved(await open(LOADER + FIGURE, { before: countAnswers, headers }))).toBe(0)
  excuse(/worker/i)
})

test('a solver works in a sandboxed frame', async () => {
  server.routes.set('/inner.html', (response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(STANDALONE + FIGURE),
  )
  const page = await open('<iframe sandbox="allow-scripts" src="/inner.html" width="700" height="700"></iframe>')
  await expectSolved(page.frameLocator('iframe'))
})
