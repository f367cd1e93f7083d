import { appendFileSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { boxStyles } from '../../src/embed/boxStyles.ts'
import { DRACO_NOTICE, meshoptLicense } from '../decoders.ts'
import { bundle, virtualModules } from './bundle.ts'
import { buildFigureFiles } from './figureFiles.ts'
import { leanThree } from './leanThree.ts'
import { oneDraco } from './oneDraco.ts'

const outDir = 'dist/embed'

/** Reserves each element's box before any script runs, and says so if none ever does. */
function reservingStyles(definitions): string {
  const waiting = `:where(${definitions.map(({ id }) => `gfx-${id}`).join(',')}):where(:not(:defined))`
  const stuck =
    'gfx-figures.js has not loaded. Check its address. On another host it needs CORS; without that, use gfx-figures.standalone.js.'
  return `${boxStyles((condition) => (condition ? `${waiting}:where(${condition})` : waiting))}
${waiting}::after { content: '${stuck}'; position: absolute; inset: 0; padding: 1em; border: 1px solid #8884;
  border-radius: 12px; animation: gfx-wait 6s }
@keyframes gfx-wait { from, to { visibility: hidden } }
`
}

/** A classic script is read in the page's encoding, which may not be UTF-8. */
function escapeToAscii(file) {
  const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escape))
}

/** Needs the library build, from which it reads the definitions. */
export async function buildEmbed() {
  const { definitions } = await import(pathToFileURL('dist/figures/list.js'))
  rmSync(outDir, { recursive: true, force: true })
  const titles = Object.fromEntries(definitions.map(({ id, text }) => [id, text.title]))
  const { version, needs } = await buildFigureFiles(definitions, outDir)
  const modules = {
    titles: `export default ${JSON.stringify(titles)}`,
    files: `export const version = '${version}', needs = ${JSON.stringify(needs)}`,
  }
  const extra = {
    plugins: [virtualModules(modules), leanThree(), await oneDraco()],
    workerPlugins: () => [leanThree()],
  }
  const single = (input, entryFileNames, format, options) =>
    bundle(
      {
        outDir,
        ...options,
        rolldownOptions: {
          input,
          preserveEntrySignatures: 'exports-only',
          transform: format === 'iife' ? { define: { 'import.meta': '{}' } } : {},
          output: { entryFileNames, format, codeSplitting: false },
        },
      },
      extra,
    )

  await single('src/embed/loader.ts', 'gfx-figures.js', 'es')
  await single('src/embed/strayTags.ts', 'figures/stray-tags.js', 'es')
  await single('src/embed/page.ts', 'embed-page.js', 'iife')
  await single('src/embed/check/checkPage.ts', 'check-page.js', 'iife')
  await single('src/embed/standalone.ts', 'gfx-figures.standalone.js', 'iife', {
    assetsInlineLimit: Infinity,
    license: { fileName: 'LICENSES.md' },
  })
  appendFileSync(
    `${outDir}/LICENSES.md`,
    `\n## Draco (Apache-2.0)\n\n${DRACO_NOTICE}\n\n## meshoptimizer (MIT)\n\n${meshoptLicense()}`,
  )
  escapeToAscii(`${outDir}/gfx-figures.standalone.js`)
  writeFileSync(`${outDir}/gfx-figures.css`, reservingStyles(definitions))
  copyFileSync('src/embed/embed.html', `${outDir}/embed.html`)
  copyFileSync('src/embed/check/check.html', `${outDir}/check.html`)
}
