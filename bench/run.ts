// npm run bench [-- measure …]. Each file in bench/measures/ returns rows; see docs/performance.md.
import { readdirSync } from 'node:fs'
import { build } from 'vite'
import { launch } from '../tooling/browser.ts'
import { plugins } from '../tooling/plugins.ts'
import { serve } from '../tooling/serve.ts'

const OUT = '.scratch/bench'
const asked = process.argv.slice(2)
const names = asked.length > 0 ? asked : readdirSync('bench/measures').map((file) => file.replace('.ts', ''))

const server = await serve({ '/': OUT, '/gfx-figures/': 'dist/embed' })
const browser = await launch(['--js-flags=--expose-gc', '--enable-precise-memory-info'])
const built = new Set()

/** Opens bench/pages/<name>.html, built for production. */
async function open(name, query = '') {
  if (!built.has(name)) {
    const output = {
      outDir: `../../${OUT}/${name}`,
      emptyOutDir: true,
      rolldownOptions: { input: `bench/pages/${name}.html` },
    }
    await build({
      configFile: false,
      root: 'bench/pages',
      base: './',
      plugins: plugins(),
      worker: { plugins },
      logLevel: 'error',
      build: output,
    })
    built.add(name)
  }
  const page = await browser.newPage({ viewport: { width: 1000, height: 900 } })
  page.on('pageerror', (error) => console.error(error))
  await page.goto(`${server.url}/${name}/${name}.html${query}`)
  return page
}

try {
  console.log('| Measure | Target | Result |\n| --- | --- | --- |')
  for (const name of names) {
    const { measure } = await import(`./measures/${name}.ts`)
    for (const row of await measure({ open, browser, server })) console.log(`| ${row.join(' | ')} |`)
  }
} finally {
  await browser.close()
  server.close()
}
