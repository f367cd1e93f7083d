import { median, ratio } from '../compare.ts'

const ROUNDS = 7

export async function measure({ open }) {
  const page = await open('bvh')
  const rows = []
  for (const rule of ['surface-area', 'middle']) {
    const runs = { ours: [], theirs: [] }
    for (let round = 0; round < ROUNDS; round++) {
      for (const who in runs)
        runs[who].push(await page.evaluate(([name, splitRule]) => window[name](splitRule), [who, rule]))
    }
    const both = (field) => Object.values(runs).map((results) => median(results.map((result) => result[field])))
    const [ourSum, theirSum] = both('sum')
    if (Math.abs(ourSum / theirSum - 1) > 1e-6)
      throw new Error(`The two BVHs find different hits: ${ourSum} against ${theirSum}.`)
    rows.push(
      [`BVH of 100,000 triangles, ${rule} cuts: build`, '≤ 1× three-mesh-bvh', ratio(...both('build'), 'ms')],
      [
        `BVH of 100,000 triangles, ${rule} cuts: rays per second`,
        '≥ 1× three-mesh-bvh',
        ratio(...both('rate'), 'thousand'),
      ],
    )
  }
  await page.close()
  return rows
}
