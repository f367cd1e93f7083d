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

/** A black image of this size, with only the pictures copied into it, less the text over them. */
function picturesOf(image, { width, height }, { pictures, texts }) {
  const kept = new PNG({ width, height })
  const eachRow = ({ left, top, right, bottom }, act) => {
    const start = Math.max(0, Math.round(left))
    const end = Math.min(width, image.width, Math.round(right))
    for (let y = Math.max(0, Math.round(top)); y < Math.min(height, image.height, Math.round(bottom)); y++)
      if (start < end) act(y, 4 * start, 4 * end)
  }
  for (const box of pictures)
    eachRow(box, (y, from, to) =>
      image.data.copy(kept.data, 4 * y * width + from, 4 * y * image.width + from, 4 * y * image.width + to),
    )
  for (const box of texts) eachRow(box, (y, from, to) => kept.data.fill(0, 4 * y * width + from, 4 * y * width + to))
  return kept
}

function difference(before, after, regions) {
  const whole = [before, after].map((bytes) => PNG.sync.read(bytes))
  const [old, fresh] = regions ? whole.map((image) => picturesOf(image, whole[1], regions)) : whole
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

/** With `asProof`, nothing is recorded or reported. With `regions`, only the pictures count, and none is recorded. */
export function compareSnapshot(name, after, { asProof, regions } = {}) {
  const baseline = `test/snapshots/${name}.png`
  const before = existsSync(baseline) ? readFileSync(baseline) : undefined
  const { problem, marked } = before ? difference(before, after, regions) : { problem: 'has no baseline' }
  if (!problem || asProof) return problem ?? null
  for (const [kind, bytes] of Object.entries({ before, after, difference: marked })) {
    if (bytes) write(`${REPORT}/${name.replace('/', '--')}.${kind}.png`, bytes)
  }
  if (!isAccepting) return `${name}: ${problem}. Look at ${REPORT}/index.html; to keep it, npm run accept.`
  if (regions) return `${name}: ${problem}. This browser's text differs from the baselines', so it cannot record them.`
  write(baseline, after)
  return null
}
