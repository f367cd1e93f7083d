import { build } from 'vite'
import { plugins } from '../plugins.ts'

/** The oldest browsers with CSS light-dark(). */
const BROWSERS = ['chrome123', 'firefox120', 'safari17.5']

export function bundle(options, extra = {}) {
  // Whatever called the build, React must come out in its production form.
  process.env.NODE_ENV = 'production'
  return build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    base: './',
    ...extra,
    plugins: [...plugins(), ...(extra.plugins ?? [])],
    worker: {
      plugins: () => [...plugins(), ...(extra.workerPlugins?.() ?? [])],
      rolldownOptions: { checks: { pluginTimings: false } },
    },
    build: {
      target: BROWSERS,
      emptyOutDir: false,
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      ...options,
      rolldownOptions: {
        checks: { ineffectiveDynamicImport: false, pluginTimings: false, moduleLevelDirective: false },
        ...options.rolldownOptions,
      },
    },
  })
}

/** Modules by name, for `import … from 'gfx:name'`. */
export const virtualModules = (modules) => ({
  name: 'gfx-virtual',
  resolveId: { filter: { id: /^gfx:/ }, handler: (id) => `\0${id}` },
  load: { filter: { id: /gfx:[\w.-]+$/ }, handler: (id) => modules[id.slice('\0gfx:'.length)] },
})
