import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { createSite, expectDrawn, FOLDER, LOADER, shownBy } from './site.ts'

const { catalog } = await import(pathToFileURL('dist/catalog.js').href)
const { server, open, visit, excuse } = await createSite()
const TAG = 'gfx-shadow-map-demo'
const FIGURE = `<${TAG} model="cube" bias="0.1"></${TAG}>`

/** Holds the page's requests for scripts until `release` is called. */
async function holdScripts(page, pattern) {
  const asked = []
  let gate
  let release
  await page.route(pattern, async (route) => {
    asked.push(new URL(route.request().url()).pathname)
    await gate
    await route.continue()
  })
  return { asked, hold: () => void (gate = new Promise((resolve) => (release = resolve))), release: () => release() }
}

test('the loader asks for all that a figure needs at once, its language and worker too', async () => {
  const page = await open(`${LOADER}<body style="width: 360px">`, { lang: 'ca' })
  const { asked, hold, release } = await holdScripts(page, /figures\/.*\.js/)
  for (const { id, tag } of catalog) {
    hold()
    await page.evaluate((name) => document.body.replaceChildren(document.createElement(name)), tag)
    await expect.poll(() => asked.join()).toContain(`/${id}.ca.js`)
    const atOnce = asked.length
    release()
    expect((await shownBy(page.locator(tag))).state).toBe('ready')
    expect.soft(asked.slice(atOnce), id).toEqual([])
  }
}, 400_000)

test('the frame, with its words, controls and poster, does not wait for three', async () => {
  const page = await open(`${LOADER}<body>`)
  const { hold, release } = await holdScripts(page, /stage\.js/)
  hold()
  await page.evaluate((html) => (document.body.innerHTML = html), FIGURE)
  await page.getByRole('slider', { name: 'Bias', exact: true }).fill('0.05')
  expect(await page.getByRole('img', { name: /Still picture/ }).isVisible()).toBe(true)
  release()
  expect((await expectDrawn(page.locator(TAG))).params.bias).toBe(0.05)
})

test.each(['shadow-map-demo', 'shadow-map-demo.view', 'frame', 'stage'])(
  'a failed download of %s.js offers a retry',
  async (name) => {
    server.routes.set(`${FOLDER}figures/${name}.js`, (response) => response.writeHead(503).end())
    const page = await open(LOADER + FIGURE)
    await page.getByRole('button', { name: 'Try again' }).waitFor()
    expect(await page.getByRole('alert').textContent()).toMatch('could not be downloaded')
    server.routes.clear()
    await page.getByRole('button', { name: 'Try again' }).click()
    expect((await expectDrawn(page.locator(TAG))).params.bias).toBe(0.1)
    excuse(/503/)
  },
)

/** A compiler that takes a while, and counts each question that would have to wait for it. */
function compileSlowly() {
  const gl = WebGL2RenderingContext.prototype
  const COMPLETION_STATUS_KHR = 0x91b1
  const readyAt = new Map()
  const isBusy = (program) => performance.now() < readyAt.get(program)
  const original = Object.fromEntries(
    Object.getOwnPropertyNames(gl).map((name) => [name, Object.getOwnPropertyDescriptor(gl, name).value]),
  )
  window.waits = 0
  gl.getExtension = function (name) {
    return name === 'KHR_parallel_shader_compile' ? { COMPLETION_STATUS_KHR } : original.getExtension.call(this, name)
  }
  gl.linkProgram = function (program) {
    readyAt.set(program, performance.now() + 300)
    original.linkProgram.call(this, program)
  }
  for (const name of ['getProgramParameter', 'getProgramInfoLog', 'getUniformLocation', 'useProgram']) {
    gl[name] = function (program, ...rest) {
      if (rest[0] === COMPLETION_STATUS_KHR) return !isBusy(program)
      if (isBusy(program)) window.waits++
      return original[name].call(this, program, ...rest)
    }
  }
}

test.each([FIGURE, '<gfx-path-tracer samples="2"></gfx-path-tracer>', '<gfx-shader-lab></gfx-shader-lab>'])(
  'where shaders can compile in parallel, nothing waits for them: %s',
  async (html) => {
    const usual = await expectDrawn((await open(LOADER + html)).locator('[data-state]').first())
    const page = await open(LOADER + html, { before: compileSlowly })
    expect((await expectDrawn(page.locator('[data-state]').first())).picture).toBe(usual.picture)
    expect(await page.evaluate(() => window.waits)).toBe(0)
  },
)

async function reportOf(before) {
  const page = await visit(`${FOLDER}check.html?only=shadow-map-demo,mipmap-lambda`, { before })
  await page.waitForFunction(() => window.gfxVerdicts)
  return { report: await page.getByRole('textbox').inputValue(), shown: await page.locator('ul canvas').count() }
}

test('check.html names the device, and the figure that a driver gets wrong', async () => {
  expect((await reportOf()).report).toMatch(/^All 2 figures are right[^]*GPU: .*SwiftShader[^]*shadow-map-demo: right/)
  const { report, shown } = await reportOf(() => {
    const { shaderSource } = WebGL2RenderingContext.prototype
    WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
      shaderSource.call(this, shader, source.replace('cosine * visibility', 'cosine'))
    }
  })
  expect(report).toMatch(/^1 of 2 figures are not right[^]*mipmap-lambda: right[^]*shadow-map-demo: WRONG/)
  expect(shown).toBe(1)
})
