import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { boxStyles } from '../../src/embed/boxStyles.ts'
import { bundle } from './bundle.ts'
import { leanThree } from './leanThree.ts'

const outDir = 'dist/embed'
const source = (path) => JSON.stringify(resolve('src', path))

/** A figure's entry holds its view and model too, so that it arrives in one request. */
const entryOf = ({ chapter, id }) => `
  import { definition } from ${source(`figures/${chapter}/${id}/definition.ts`)}
  import { View } from ${source(`figures/${chapter}/${id}/View.tsx`)}
  import { model } from ${source(`figures/${chapter}/${id}/model.ts`)}
  import { mountFigure } from ${source('embed/mountFigure.tsx')}
  const whole = { ...definition, view: async () => ({ View }), model: async () => ({ model }) }
  export const mount = (host, embedUrl) => mountFigure(whole, host, embedUrl)`

function generated(definitions) {
  const titles = Object.fromEntries(definitions.map(({ id, text }) => [id, text.title]))
  const modules = Object.fromEntries(definitions.map((definition) => [`gfx:${definition.id}`, entryOf(definition)]))
  modules['gfx:titles'] = `export default ${JSON.stringify(titles)}`
  return {
    name: 'gfx-generated',
    resolveId: { filter: { id: /^gfx:/ }, handler: (id) => `\0${id}` },
    load: { filter: { id: /gfx:[\w-]+$/ }, handler: (id) => modules[id.slice(1)] },
  }
}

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
  const extra = { plugins: [generated(definitions), leanThree()] }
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
  rmSync(outDir, { recursive: true, force: true })

  await single('src/embed/loader.ts', 'gfx-figures.js', 'es')
  await single('src/embed/strayTags.ts', 'figures/stray-tags.js', 'es')
  await single('src/embed/page.ts', 'embed-page.js', 'iife')
  await single('src/embed/standalone.ts', 'gfx-figures.standalone.js', 'iife', {
    assetsInlineLimit: Infinity,
    license: { fileName: 'LICENSES.md' },
  })
  await bundle(
    {
      outDir,
      assetsInlineLimit: 0,
      rolldownOptions: {
        input: Object.fromEntries(definitions.map(({ id }) => [id, `gfx:${id}`])),
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: 'figures/[name].js',
          chunkFileNames: 'figures/shared/[name]-[hash].js',
          assetFileNames: ({ originalFileNames: [path] }) => `posters/${path.split('/').at(-2)}.webp`,
          // What a quarter of the figures use travels as one file; the rest is split by who needs it.
          codeSplitting: { groups: [{ name: 'core', minShareCount: Math.ceil(definitions.length / 4) }] },
        },
      },
    },
    extra,
  )
  escapeToAscii(`${outDir}/gfx-figures.standalone.js`)
  writeFileSync(`${outDir}/gfx-figures.css`, reservingStyles(definitions))
  copyFileSync('src/embed/embed.html', `${outDir}/embed.html`)
}
