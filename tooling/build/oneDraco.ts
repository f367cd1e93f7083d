import { bundle } from './bundle.ts'
import { WORKER_IMPORT } from './figureFiles.ts'

/**
 * An inlined worker would bring a second copy of Draco's decoder into the standalone script. This one takes the
 * source of the page's own copy.
 */
export async function oneDraco() {
  const fromPage = {
    name: 'gfx-draco-from-page',
    transform: { filter: { id: /gfx-decoder-draco$/ }, handler: () => 'export default self.createDraco' },
  }
  const rolldownOptions = { input: 'src/assets/draco/worker.ts', output: { format: 'iife' } }
  const { output } = await bundle({ write: false, rolldownOptions }, { plugins: [fromPage] })
  const script = `new Blob([\`self.createDraco = \${createDraco};\`, ${JSON.stringify(output[0].code)}])`
  const start = `Promise.resolve({ default: function () { return new Worker(URL.createObjectURL(${script})) } })`
  return {
    name: 'gfx-one-draco',
    transform: {
      filter: { id: /draco\/readDraco\.ts$/ },
      handler: (code) => `import createDraco from 'gfx-decoder:draco'\n${code.replace(WORKER_IMPORT, () => start)}`,
    },
  }
}
