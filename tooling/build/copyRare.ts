import { basename } from 'node:path'
import { rolldown } from 'rolldown'

/**
 * Code that only a few figures use would weigh on every page as a part of a shared file, and cost a request as a file of
 * its own. So each of those figures gets a copy. Changes the chunks, and returns those that are still needed.
 */
export async function copyRareChunks(chunks, isRare, takesCopies) {
  const byName = new Map(chunks.map((chunk) => [`./${basename(chunk.fileName)}`, chunk]))
  const rareFiles = new Set(chunks.filter(isRare).map(({ fileName }) => fileName))
  for (const chunk of chunks.filter((one) => takesCopies(one) && one.imports.some((file) => rareFiles.has(file)))) {
    const fromMemory = {
      name: 'gfx-chunks',
      resolveId: (id, importer) => ({ id, external: Boolean(importer) && !rareFiles.has(byName.get(id).fileName) }),
      load: (id) => byName.get(id).code,
    }
    const build = await rolldown({
      input: `./${basename(chunk.fileName)}`,
      plugins: [fromMemory],
      makeAbsoluteExternalsRelative: false,
      logLevel: 'silent',
    })
    const [{ code, imports }] = (await build.generate({ minify: true, codeSplitting: false })).output
    Object.assign(chunk, { code, imports: imports.map((id) => byName.get(id).fileName) })
  }
  const needed = new Set(chunks.filter((chunk) => !isRare(chunk)))
  for (const { imports } of needed) for (const file of imports) needed.add(byName.get(`./${basename(file)}`))
  return [...needed]
}
