// The recipes of docs/embedding.md, in the real site generators. These need the npm registry, and MkDocs with Material.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, expect, test, vi } from 'vitest'
import { run } from './newApp.ts'
import { createSite, expectDrawn, isDark } from './site.ts'

vi.setConfig({ testTimeout: 900_000 })
const workshop = mkdtempSync(join(tmpdir(), 'gfx-sites-'))
afterAll(() => rmSync(workshop, { recursive: true, force: true }))
const served = join(workshop, 'served')
const { visit } = await createSite({ '/': served })
const TAG = 'gfx-shadow-map-demo'

/** The listings of the docs that begin with a comment naming their file. */
const recipes = Object.fromEntries(
  [...readFileSync('docs/embedding.md', 'utf8').matchAll(/```\w+\n(?:\/\/|#|<!--) ([\w./]+)[^\n]*\n([^]*?)```/g)].map(
    ([, file, text]) => [file, text],
  ),
)
const PAGE = `# Shadows\n\n<${TAG} preset="acne" model="cube"></${TAG}>\n`

function newSite(name, files, copyAt, packages = []) {
  const folder = join(workshop, name)
  for (const [file, text] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), text)
  }
  cpSync('dist/embed', join(folder, copyAt, 'gfx-figures'), { recursive: true })
  if (packages.length > 0) run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages)
  rmSync(served, { recursive: true, force: true })
  return folder
}

async function expectToFollowSwitch(themeSwitch) {
  const page = await visit('/', { viewport: { width: 1300, height: 800 } })
  const element = page.locator(TAG)
  expect((await expectDrawn(element)).params.bias).toBe(0)
  expect(await isDark(element)).toBe(false)
  await page.locator(themeSwitch).first().click()
  await expect.poll(() => isDark(element), { timeout: 30_000 }).toBe(true)
}

test('MkDocs with Material', async () => {
  const palette = [
    ['default', 'Dark'],
    ['slate', 'Light'],
  ].map(([scheme, name]) => ({ scheme, toggle: { icon: 'material/brightness-4', name } }))
  const theme = JSON.stringify({ name: 'material', custom_dir: 'overrides', font: false, palette })
  const files = {
    'mkdocs.yml': `site_name: Notes\nplugins: []\ntheme: ${theme}`,
    'overrides/main.html': recipes['overrides/main.html'],
    'docs/index.md': PAGE,
  }
  run(newSite('mkdocs', files, 'docs'), 'mkdocs', 'build', '--site-dir', served)
  await expectToFollowSwitch('label[title="Dark"]')
})

test('VitePress', async () => {
  const files = { '.vitepress/config.mjs': recipes['.vitepress/config.mjs'], 'index.md': PAGE }
  run(newSite('vitepress', files, 'public', ['vitepress@1']), 'npx', 'vitepress', 'build', '--outDir', served)
  await expectToFollowSwitch('.VPSwitchAppearance')
})

test('Docusaurus', async () => {
  const site = `import recipe from './recipe.mjs'
    export default { title: 'Notes', url: 'https://example.org', baseUrl: '/', presets: [['classic', { docs: false, blog: false }]], ...recipe }`
  const files = {
    'docusaurus.config.mjs': site,
    'recipe.mjs': recipes['docusaurus.config.js'],
    'src/pages/index.mdx': PAGE,
  }
  const packages = ['@docusaurus/core@3', '@docusaurus/preset-classic@3', 'react@19', 'react-dom@19']
  run(
    newSite('docusaurus', files, 'static', packages),
    'npx',
    'docusaurus',
    'build',
    '--no-minify',
    '--out-dir',
    served,
  )
  await expectToFollowSwitch('[class*="toggleButton"]')
})

test('React 18', async () => {
  const files = {
    'Shadows.jsx': recipes['Shadows.jsx'],
    'main.jsx': `import { createRoot } from 'react-dom/client'
      import { Shadows } from './Shadows.jsx'
      const root = createRoot(document.getElementById('root'))
      window.show = (bias) => root.render(<Shadows bias={bias} onValues={(values) => (window.values = values)} />)
      window.show(-0.5)`,
    'index.html': '<!doctype html><div id="root"></div><script type="module" src="./main.jsx"></script>',
  }
  run(
    newSite('react18', files, 'public', ['react@18', 'react-dom@18', 'vite@8']),
    'npx',
    'vite',
    'build',
    '--outDir',
    served,
  )
  const page = await visit('/')
  await page.addScriptTag({ type: 'module', url: '/gfx-figures/gfx-figures.js' })
  await page.waitForFunction(() => window.values?.lit === false)
  await page.evaluate(() => window.show(0.5))
  await page.waitForFunction(() => window.values.lit)
  expect((await expectDrawn(page.locator(TAG))).params).toMatchObject({ bias: 0.5, lightPosition: [-3, 4, 1] })
})
