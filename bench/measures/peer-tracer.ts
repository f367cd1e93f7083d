import { median } from '../compare.ts'

const PEER_SAMPLES = 32
const PEER_CONVERGED = 512
const OUR_CONVERGED = 4096

const errorOf = (image, converged) =>
  Math.sqrt(image.reduce((sum, value, at) => sum + (value - converged[at]) ** 2, 0) / image.length)
const meanOf = (image) => (image.reduce((sum, value) => sum + value) / image.length).toFixed(2)

/** Takes minutes on a software renderer, nearly all of them the peer's. Both draw the Cornell box at 96 × 96. */
export async function measure({ open }) {
  const page = await open('peerTracer')
  const run = (name, ...args) => page.evaluate(([one, rest]) => window[one](...rest), [name, args])
  const compiling = await run('theirs', 1)
  const theirLimit = await run('theirs', PEER_CONVERGED)
  const ourLimit = await run('ours', OUR_CONVERGED, 0)
  const theirs = await run('theirs', PEER_SAMPLES)
  const wanted = errorOf(theirs.image, theirLimit.image)

  let samples = 1
  while (errorOf((await run('ours', samples, 1)).image, ourLimit.image) > wanted) samples = Math.ceil(samples * 1.1)
  const times = []
  for (let round = 0; round < 5; round++) times.push((await run('ours', samples, 1)).time)
  await page.close()
  const details = [
    `${samples} samples in ${median(times).toFixed(0)} ms against ${PEER_SAMPLES} in ${theirs.time.toFixed(0)} ms`,
    `RMS error ${wanted.toFixed(4)} in sRGB`,
    `mean brightness ${meanOf(ourLimit.image)} and ${meanOf(theirLimit.image)}`,
    `the peer’s first sample took ${(compiling.time / 1000).toFixed(0)} s`,
  ]
  return [
    [
      'PathTracer, time to equal error',
      '≥ 20× faster than three-gpu-pathtracer',
      `${(theirs.time / median(times)).toFixed(0)}× (${details.join('; ')})`,
    ],
  ]
}
