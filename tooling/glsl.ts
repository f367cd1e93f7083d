import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

/** Imports a .glsl file as a string with each `#include "path"` inlined. Comments stay: students read them. */
export function glsl() {
  const inline = (file, watch) =>
    readFileSync(file, 'utf8').replace(/^#include "(.+)"$/gm, (_, path) => {
      const included = resolve(dirname(file), path)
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
