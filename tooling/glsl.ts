import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const source = fileURLToPath(new URL('../src', import.meta.url))

/**
 * Imports a .glsl file as a string with each `#include "path"` inlined. `#stage/name.glsl` is a file of that layer's
 * glsl folder. Comments stay: students read them.
 */
export function glsl() {
  const inline = (file, watch) =>
    readFileSync(file, 'utf8').replace(/^#include "(.+)"$/gm, (_, path) => {
      const included = resolve(
        dirname(file),
        path.replace(/^#(\w+)/, (_, layer) => `${source}/${layer}/glsl`),
      )
      watch(included)
      return inline(included, watch).trimEnd()
    })
  return {
    name: 'gfx-glsl',
    load: {
      filter: { id: /\.glsl$/ },
      handler(id) {
        return `export default ${JSON.stringify(inline(id, (file) => this.addWatchFile(file)))}`
      },
    },
  }
}
