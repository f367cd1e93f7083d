// Records changed snapshots and posters, and new public names: npm run accept [-- figure-id …].
import { spawnSync } from 'node:child_process'

const ids = process.argv.slice(2)
const only = ids.length > 0 ? ['-t', `^(${ids.join('|')}) `] : []
const vitest = ['node_modules/vitest/vitest.mjs', 'run', 'test/snapshots.browser.tsx', 'test/promises.test.ts', ...only]
process.exit(
  spawnSync(process.execPath, vitest, { stdio: 'inherit', env: { ...process.env, GFX_ACCEPT: '1' } }).status ?? 1,
)
