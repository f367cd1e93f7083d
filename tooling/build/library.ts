import { readFileSync } from 'node:fs'
import { bundle } from './bundle.ts'

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const packages = Object.keys({ ...dependencies, ...peerDependencies })

/** One output file per source file, so that a consumer's bundler keeps only the figures that are imported. */
export async function buildLibrary() {
  await bundle({
    outDir: 'dist',
    minify: false,
    cssMinify: true,
    lib: { entry: ['src/index.ts', 'src/catalog.ts', 'src/kit.ts', 'src/fiber.ts'], formats: ['es'] },
    rolldownOptions: {
      external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // dist/embed/ is for the files that lecturers copy.
        entryFileNames: ({ name }) => `${name.replace(/[?&=]/g, '-').replace(/^embed\//, 'element/')}.js`,
      },
    },
  })
  await bundle({
    outDir: 'dist',
    rolldownOptions: { input: 'src/styles.css', output: { assetFileNames: 'styles.css' } },
  })
}
