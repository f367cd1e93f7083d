// The files of dist/embed/figures/. A page asks for all that a figure needs at once, so they must be few.
import { createHash } from 'node:crypto'
import { rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { bundle, virtualModules } from './bundle.ts'
import { copyRareChunks } from './copyRare.ts'
import { leanThree } from './leanThree.ts'

const source = (path) => JSON.stringify(resolve('src', path))
const folderOf = (path) => basename(dirname(path))
export const WORKER_IMPORT = /import\(['"]\.\/worker\?worker&inline['"]\)/

/** Enough to show the frame, with its words and controls, while three is still on its way. */
const frameEntry = ({ chapter, id }) => `
  import { definition } from ${source(`figures/${chapter}/${id}/definition.ts`)}
  import { mountFigure } from ${source('embed/mountFigure.tsx')}
  import { loadWording } from ${source('core/state/wording.ts')}
  export const loadWords = (language) => loadWording(definition, language)
  export const mount = (element, embedUrl, code) =>
    mountFigure({ ...definition, view: () => code, model: () => code }, element, embedUrl)`

const viewEntry = ({ chapter, id }) => `
  export { View } from ${source(`figures/${chapter}/${id}/View.tsx`)}
  export { model } from ${source(`figures/${chapter}/${id}/model.ts`)}
  // These are imported on demand, but must not be a later request.
  export { loadAsset } from ${source('assets/load.ts')}
  export { hasWebGl } from ${source('stage/gl/sharedContext.ts')}`

/** A strict policy refuses the blob of an inlined worker, so here each is a file, named after its folder. */
const workerFiles = (found: Map<string, string>) => ({
  name: 'gfx-worker-files',
  transform: {
    filter: { id: /src\/.*\.ts$/, code: WORKER_IMPORT },
    handler(code, id) {
      found.set(folderOf(id), resolve(dirname(id), 'worker.ts'))
      const start = `function () { return ownWorker('./${folderOf(id)}.worker.js', import.meta.url) }`
      const started = code.replace(WORKER_IMPORT, `Promise.resolve({ default: ${start} })`)
      return `import { ownWorker } from ${source('embed/ownWorker.ts')}\n${started}`
    },
  },
})

/** A figure's view and model travel as one file. */
const oneViewFile = {
  name: 'gfx-one-view-file',
  transform: {
    filter: { id: /src\/figures\/.*\/definition\.ts$/ },
    handler: (code, id) => code.replace(/import\(['"]\.\/(View|model)['"]\)/g, `import('gfx:${folderOf(id)}.view')`),
  },
}

const isOwn = (id) => /src\/figures\/\w+\/[\w-]+\/|^\0gfx:/.test(id)
const isTracing = (id) => /src\/raytracing\/|valibot/.test(id)
const isForReaders = (id) =>
  /assets\/(readers|images|draco)\/|fileText|three\/src\/loaders\/|BufferGeometryUtils/.test(id)
const isForSaving = (id) => /core\/share\//.test(id)

/** What fewer figures use is copied into each. */
const SHARED_BY = 10

/** The first group that takes a module keeps it. What only one figure uses stays with that figure. */
const GROUPS = [
  { name: 'frame', tags: ['$initial'], test: (id) => !isOwn(id) && !isTracing(id) },
  { name: 'scenes', tags: ['$initial'], test: isTracing },
  { name: 'common.es', test: /src\/i18n\/.*\.es\.ts$/ },
  { name: 'common.ca', test: /src\/i18n\/.*\.ca\.ts$/ },
  {
    name: 'stage',
    minShareCount: SHARED_BY,
    test: (id) => !isOwn(id) && !isTracing(id) && !isForReaders(id) && !isForSaving(id),
  },
].map((group, index, all) => ({ ...group, priority: all.length - index }))

const isRare = ({ name, isEntry, isDynamicEntry, moduleIds }): boolean =>
  !isEntry &&
  !isDynamicEntry &&
  !GROUPS.some((group) => group.name === name) &&
  !moduleIds.some((id) => isOwn(id) || isForSaving(id) || id.startsWith('\0'))

function chunkName({ name, moduleIds }): string {
  const view = moduleIds.find((id) => /^\0gfx:.*\.view$/.test(id))?.slice('\0gfx:'.length)
  const text = moduleIds.find((id) => /\/text\.(es|ca)\.ts$/.test(id))
  return `figures/${view ?? (text ? `${folderOf(text)}.${text.split('.').at(-2)}` : name)}.js`
}

/** The files that a figure's first picture needs, apart from its own two and a language. */
function needsOf({ id, params }, chunks, workers): string[] {
  const byFile = new Map(chunks.map((chunk) => [chunk.fileName, chunk]))
  const own = [`figures/${id}.js`, `figures/${id}.view.js`]
  // A built-in model that few figures use is a file of its own.
  const defaults = Object.values(params).map((spec) => spec.type === 'model' && `figures/${spec.default}.js`)
  const files = new Set([...own, ...defaults.filter((file) => byFile.has(file))])
  for (const file of files) for (const next of byFile.get(file).imports) files.add(next)
  // The largest first, since HTTP/1.1 fetches only six at a time.
  const shared = [...files]
    .filter((file) => !own.includes(file))
    .sort((a, b) => byFile.get(b).code.length - byFile.get(a).code.length)
    .map((file) => basename(file, '.js'))
  return workers.has(id) ? [...shared, 'worker'] : shared
}

/**
 * Returns what the loader must know: a version, which every import carries so that no cache mixes two builds, and the
 * figures in groups that need the same files.
 */
export async function buildFigureFiles(definitions, outDir: string) {
  const modules = Object.fromEntries(
    definitions.flatMap((one) => [
      [one.id, frameEntry(one)],
      [`${one.id}.view`, viewEntry(one)],
    ]),
  )
  const workers = new Map<string, string>()
  const { output } = await bundle(
    {
      outDir,
      assetsInlineLimit: 0,
      rolldownOptions: {
        input: Object.fromEntries(definitions.map(({ id }) => [id, `gfx:${id}`])),
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: 'figures/[name].js',
          chunkFileNames: chunkName,
          assetFileNames: ({ originalFileNames: [path] }) => `posters/${folderOf(path)}.webp`,
          codeSplitting: { groups: GROUPS },
        },
      },
    },
    { plugins: [virtualModules(modules), workerFiles(workers), oneViewFile, leanThree()] },
  )
  const split = output
    .filter(({ type }) => type === 'chunk')
    .map(({ name, isEntry, isDynamicEntry, moduleIds, fileName, imports, code }) => ({
      name,
      isEntry,
      isDynamicEntry,
      moduleIds,
      fileName,
      imports,
      code,
    }))
  for (const { fileName } of split) rmSync(`${outDir}/${fileName}`)
  const chunks = await copyRareChunks(split, isRare, ({ moduleIds }) => moduleIds.some(isOwn))
  const hash = createHash('sha256')
  for (const { code } of chunks) hash.update(code)
  for (const [name, input] of workers) {
    const settings = { entryFileNames: `figures/${name}.worker.js`, format: 'iife', codeSplitting: false }
    const rolldownOptions = { input, output: settings, transform: { define: { 'import.meta': '{}' } } }
    const built = await bundle({ outDir, rolldownOptions }, { plugins: [leanThree()] })
    hash.update(built.output[0].code)
  }
  const version = hash.digest('hex').slice(0, 6)
  for (const { fileName, code } of chunks)
    writeFileSync(`${outDir}/${fileName}`, code.replace(/(["'`]\.\/[\w.-]+\.js)(?=["'`])/g, `$1?${version}`))

  const needs = {}
  for (const definition of definitions) {
    const files = needsOf(definition, chunks, workers).join(' ')
    needs[files] = `${needs[files] ?? ''} ${definition.id}`.trim()
  }
  return { version, needs }
}
