import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import pixelmatch from 'pixelmatch'
import { PNG } from 'pngjs'

export const REPORT = '.scratch/snapshot-report'
export const isAccepting = process.env.GFX_ACCEPT === '1'

/** Many faint changes fail, and so do a few strong ones. Fewer may differ, since CPUs round shader maths differently. */
const LIMITS = [
  { threshold: 0.006, share: 0.002 },
  { threshold: 0.02, share: 0.0003 },
]

function write(path, bytes) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, bytes)
}

function difference(before, after) {
  const [old, fresh] = [before, after].map((bytes) => PNG.sync.read(bytes))
  const { width, height } = fresh
  if (old.width !== width || old.height !== height)
    return { problem: `was ${old.width}×${old.height}, is ${width}×${height}` }
  if (old.data.equals(fresh.data)) return {}
  const marked = new PNG({ width, height })
  for (const { threshold, share } of LIMITS) {
    const changed = pixelmatch(old.data, fresh.data, marked.data, width, height, { threshold, includeAA: true })
    if (changed > share * width * height)
      return { problem: `${changed} pixels changed`, marked: PNG.sync.write(marked) }
  }
  return {}
}

export function compareSnapshot(name, after, asProof) {
  const baseline = `test/snapshots/${name}.png`
  const before = existsSync(baseline) ? readFileSync(baseline) : undefined
  const { problem, marked } = before ? difference(before, after) : { problem: 'has no baseline' }
  if (!problem || asProof) return problem ?? null
  for (const [kind, bytes] of Object.entries({ before, after, difference: marked })) {
    if (bytes) write(`${REPORT}/${name.replace('/', '--')}.${kind}.png`, bytes)
  }
  if (!isAccepting) return `${name}: ${problem}. Look at ${REPORT}/index.html; to keep it, npm run accept.`
  write(baseline, after)
  return null
}
