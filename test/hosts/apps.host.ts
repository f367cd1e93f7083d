// New apps outside the checkout. These need the npm registry.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { describe, expect, test, vi } from 'vitest'
import references from '../../src/embed/check/references.json'
import { compare } from '../../src/embed/check/thumbnail.ts'
import { createWorkshop, run } from './newApp.ts'
import { createSite, shownBy } from './site.ts'

vi.setConfig({ testTimeout: 900_000 })
const { workshop, tarball, newApp } = createWorkshop()
const { visit } = await createSite({ '/apps/': workshop, '/': join(workshop, 'next/out') })
const OLDEST_THREE = JSON.parse(readFileSync('package.json', 'utf8')).peerDependencies.three.replace('>=', '')
const VITE = ['vite', '@vitejs/plugin-react']

/** Each figure's main picture, once it has settled. */
const pictures = (page) =>
  page.evaluate(async () => {
    const shown = {}
    for (const [id, handle] of Object.entries(window.figures).filter(([, one]) => one)) {
      await handle.settled()
      const root = document.querySelector(`[data-figure="${id}"]`)
      shown[id] = root.dataset.state === 'ready' ? root.querySelector('[data-main] canvas').toDataURL() : ''
    }
    return shown
  })

async function expectFiveFigures(name) {
  const page = await visit(`/apps/${name}/dist/`)
  await page.waitForFunction(() => window.figures?.['ray-tree'])
  const before = await pictures(page)
  // A blank picture compresses to far less.
  expect(Object.values(before).map((url) => url.length > 10_000)).toEqual(Array(5).fill(true))
  await page.getByRole('button', { name: 'Remove the mirror' }).click()
  await page.evaluate(() => window.figures['shadow-map-demo'].set({ bias: 0 }))
  const after = await pictures(page)
  expect(Object.keys(after)).toHaveLength(4)
  expect(after['shadow-map-demo']).not.toBe(before['shadow-map-demo'])
  expect(after['shadow-map-demo'].length).toBeGreaterThan(10_000)
  expect(await page.evaluate(() => [...window.glCounts.contexts].map((gl) => gl.isContextLost()))).toEqual([false])
}

/** In development mode, since only there does StrictMode mount everything twice. */
const build = (folder, page = 'index.html') =>
  run(folder, 'env', 'NODE_ENV=development', `PAGE=${page}`, 'npx', 'vite', 'build', '--mode', 'development')

describe('from npm pack', () => {
  let folder

  test('a Vite app shows five figures on one context, and bundles no other', async () => {
    folder = newApp('packed', 'vite', tarball, [...VITE, 'typescript', '@types/react', '@types/three'])
    build(folder)
    await expectFiveFigures('packed')
    const code = readdirSync(join(folder, 'dist/assets'))
      .map((file) => readFileSync(join(folder, 'dist/assets', file), 'utf8'))
      .join()
    const { catalog } = await import(pathToFileURL('dist/catalog.js').href)
    expect(catalog.filter(({ id }) => new RegExp(`id: ?.${id}.,\\s*chapter`).test(code))).toHaveLength(5)
  })

  test('the package is clean, typed, and computes in plain Node', () => {
    run('.', 'npx', 'publint', 'run', '--strict', tarball)
    run(
      folder,
      'npx',
      'tsc',
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      '--module',
      'nodenext',
      '--jsx',
      'react-jsx',
      'typed.tsx',
    )
    const script =
      "import { compute } from 'gfx-figures/catalog'; console.log((await compute('mipmap-lambda', { derivatives: '3 4 -4 3' })).rho)"
    expect(run(folder, 'node', '--input-type=module', '-e', script).trim()).toBe('5')
  })

  test('props show their help on hover', () => {
    const file = join(folder, 'typed.tsx')
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getScriptFileNames: () => [file],
      getScriptVersion: () => '1',
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
      getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, jsx: ts.JsxEmit.ReactJSX }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    })
    const helpAt = (typed) =>
      ts.displayPartsToString(
        service.getQuickInfoAtPosition(file, readFileSync(file, 'utf8').indexOf(typed)).documentation,
      )
    const { params } = JSON.parse(readFileSync('dist/english.json', 'utf8')).en.figures['shadow-map-demo']
    expect(helpAt('bias={0}')).toContain(params.bias.help)
    expect(helpAt('map-size=')).toContain(params.mapSize.help)
    expect(helpAt('filterSize=')).toContain(params.filterSize.help)
  })

  test.each([OLDEST_THREE, 'latest'])(
    'all figures draw, and the passes run in a plain Canvas, on three %s',
    async (version) => {
      run(folder, 'npm', 'install', '--no-audit', '--no-fund', `three@${version}`)
      cpSync('src/embed/check/thumbnail.ts', join(folder, 'thumbnail.ts'))
      build(folder, 'all.html')
      const page = await visit('/apps/packed/dist/all.html')
      await page.waitForFunction(() => window.drawAll)
      const { catalog } = await import(pathToFileURL('dist/catalog.js').href)
      expect(await page.evaluate(() => window.drawAll())).toEqual(
        Object.fromEntries(catalog.map(({ name }) => [name, 'ready'])),
      )
      // A blank picture compresses to far less.
      expect((await page.evaluate(() => window.drawCanvas())).length).toBeGreaterThan(5000)
      for (const [id, thumbnails] of Object.entries(await page.evaluate(() => window.thumbnails))) {
        const gaps = thumbnails.map((thumbnail, at) => compare(thumbnail, references[id][at]))
        expect.soft(gaps, id).toMatchObject(references[id].map(() => ({ isAlike: true })))
      }
    },
  )

  test('a figure written for the first release of the kit still works', async () => {
    cpSync('test/fixtures/kit-example.txt', join(folder, 'ToonShading.jsx'))
    await expectToonShading()
  })

  test('the figure of docs/writing-a-figure.md has controls, steps, an exercise and an element', async () => {
    writeFileSync(
      join(folder, 'ToonShading.jsx'),
      /```jsx\n([^]*?)```/.exec(readFileSync('docs/writing-a-figure.md', 'utf8'))[1],
    )
    await expectToonShading()
  })

  async function expectToonShading() {
    build(folder, 'own.html')
    const page = await visit('/apps/packed/dist/own.html')
    await page.getByLabel('level', { exact: true }).fill('3/5')
    await page.getByRole('button', { name: 'Check' }).click()
    await page.getByText('All right.').waitFor()

    const element = page.locator('gfx-toon-shading')
    const banded = await shownBy(element)
    expect(banded).toMatchObject({ state: 'ready', values: { level: 1 } })
    await element.getByRole('slider', { name: 'Light angle' }).fill('75')
    expect((await shownBy(element)).values.level).toBeCloseTo(1 / 3)
    await element.getByLabel('Step', { exact: true }).selectOption('1 Cosine')
    expect((await shownBy(element)).colors).toBeGreaterThan(banded.colors)
  }
})

test('from a git URL, the same app works', async () => {
  build(newApp('cloned', 'vite', `git+${pathToFileURL(resolve('.')).href}`, VITE))
  await expectFiveFigures('cloned')
})

test('an MDX page of the Next.js App Router hydrates with no warning and no layout shift', async () => {
  run(
    newApp('next', 'next', tarball, [
      'next@16',
      '@next/mdx@16',
      '@mdx-js/loader@3',
      '@mdx-js/react@3',
      'typescript',
      '@types/react',
      '@types/node',
    ]),
    'npx',
    'next',
    'build',
  )
  const viewport = { width: 900, height: 2000 }
  const heights = (page) => page.locator('.gfx-figure').evaluateAll((roots) => roots.map((root) => root.offsetHeight))
  const page = await visit('/', { viewport })
  await page.locator('[data-state="ready"]').nth(1).waitFor()
  expect(await page.locator('.gfx-figure').first().getAttribute('data-theme')).toBe('dark')
  expect(await heights(page)).toEqual(await heights(await visit('/', { viewport, javaScriptEnabled: false })))
})
