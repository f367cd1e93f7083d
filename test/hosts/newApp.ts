import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))

export function run(folder, command, ...args) {
  // As in a lecturer's own terminal: without what npm and vitest have put in the environment.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|VITEST|npm_(package|lifecycle|config_local))/.test(name),
  )
  const env = { ...Object.fromEntries(inherited), NEXT_TELEMETRY_DISABLED: '1' }
  try {
    return execFileSync(command, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}${error.stderr}`, { cause: error })
  }
}

/** A folder outside the checkout, in which apps are made, and the package as `npm pack` makes it. */
export function createWorkshop() {
  const workshop = mkdtempSync(join(tmpdir(), 'gfx-apps-'))
  afterAll(() => rmSync(workshop, { recursive: true, force: true }))
  const tarball = join(
    workshop,
    run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', workshop).trim().split('\n').at(-1),
  )

  /** Copies test/hosts/apps/<template> and installs the package from `source`, with `packages` beside it. */
  function newApp(name, template, source, packages) {
    const folder = join(workshop, name)
    cpSync(`test/hosts/apps/${template}`, folder, { recursive: true })
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
    const pinned = ['react', 'react-dom', 'three', '@react-three/fiber', ...packages].map((one) =>
      devDependencies[one] ? `${one}@${devDependencies[one]}` : one,
    )
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', source, ...pinned)
    return folder
  }
  return { workshop, tarball, newApp }
}
