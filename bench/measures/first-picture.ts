import { execSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { serve } from '../../tooling/serve.ts'
import { ratio, sideBySide } from '../compare.ts'

const RELEASE = 'ed9d16b'
const FOLDER = `.scratch/${RELEASE}`
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 }
const FIGURES = ['shadow-map-demo', 'phong-model', 'ray-tree', 'radiosity']

/** With this checkout's packages, which it finds above its folder. */
function buildRelease() {
  if (existsSync(`${FOLDER}/dist/embed`)) return
  mkdirSync(FOLDER, { recursive: true })
  execSync(`git archive ${RELEASE} | tar -x -C ${FOLDER}`)
  execSync('node tooling/build/index.js library embed', { cwd: FOLDER })
}

/** Notes when each of three things first shows. */
function watchMilestones() {
  const times = (window.times = {})
  const timer = setInterval(() => {
    const figure = document.querySelector('[data-state]')
    if (figure?.shadowRoot.querySelector('img')?.naturalWidth) times.poster ??= performance.now()
    if (figure?.shadowRoot.querySelector('.gfx-frame')) times.frame ??= performance.now()
    if (figure?.dataset.state !== 'ready') return
    times.picture = performance.now()
    clearInterval(timer)
  }, 5)
}

export async function measure({ browser }) {
  buildRelease()
  const server = await serve({ '/now/': 'dist/embed', '/then/': `${FOLDER}/dist/embed` }, { compresses: true })
  async function load(side, id) {
    const html = `<!doctype html><script type="module" src="/${side}/gfx-figures.js"></script><gfx-${id}></gfx-${id}>`
    server.routes.set('/notes', (response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html))
    const page = await browser.newPage({ viewport: { width: 780, height: 800 } })
    const session = await page.context().newCDPSession(page)
    await session.send('Network.enable')
    await session.send('Network.emulateNetworkConditions', NETWORK)
    await page.addInitScript(watchMilestones)
    await page.goto(`${server.url}/notes`)
    const times = await (await page.waitForFunction(() => window.times.picture && window.times)).jsonValue()
    await page.close()
    return times
  }

  const rows = []
  for (const id of FIGURES) {
    const last = {}
    const tasks = ['now', 'then'].map((side) => async () => (last[side] = await load(side, id)).picture)
    const picture = ratio(...(await sideBySide(tasks, 5)), 'ms')
    const earlier = ['poster', 'frame'].map((name) => `${name} ${ratio(last.now[name], last.then[name], 'ms')}`)
    rows.push([`First picture of ${id} at 1.6 Mbit/s and 150 ms`, `≤ 1× ${RELEASE}`, [picture, ...earlier].join('; ')])
  }
  server.close()
  return rows
}
