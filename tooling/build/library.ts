import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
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

export function buildTypes() {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck'], { stdio: 'inherit' })
  // Consumers on Node's module resolution need whole file names.
  for (const name of readdirSync('dist/types', { recursive: true }).filter((one) => one.endsWith('.d.ts'))) {
    const file = join('dist/types', name)
    const complete = (path) => (existsSync(join(dirname(file), `${path}.d.ts`)) ? `${path}.js` : `${path}/index.js`)
    writeFileSync(file, readFileSync(file, 'utf8').replace(/(?<=(?:from |import\()["'])\.[^"']*/g, complete))
  }
}
