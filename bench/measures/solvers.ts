import { median } from '../compare.ts'

const ROUNDS = 3
const seconds = ({ time }) => `${(time / 1000).toFixed(2)} s`

/** Each figure is drawn once first, so no shader is compiled while it is timed. */
export async function measure({ open }) {
  const page = await open('solvers')
  const held = []
  const show = (...args) => page.evaluate((rest) => window.show(...rest), args)
  async function time(name, paramsOf) {
    const runs = []
    for (let round = 0; round < ROUNDS; round++)
      runs.push(await page.evaluate((params) => window.change(params), paramsOf(round)))
    const [script, longest] = ['script', 'longest'].map((field) => median(runs.map((run) => run[field])).toFixed(0))
    held.push(`${name} ${script} (${longest})`)
    return { time: median(runs.map((run) => run.time)) }
  }

  await show('Radiosity', { patches: 50 })
  const solved = {}
  // Another budget each round, or the matrix would be kept.
  for (const patches of [500, 2000, 5000])
    solved[patches] = await time(`${patches} patches`, (round) => ({ patches: patches - round }))

  await show('PhotonMap', { photons: 1000 })
  const few = await time('100k photons', (seed) => ({ photons: 1e5, seed }))
  const many = await time('1M photons', (seed) => ({ photons: 1e6, seed }))

  await show('PathTracer', { samples: 1 })
  await time('PathTracer', (seed) => ({ samples: 16, seed }))
  await show('Acceleration', { preset: 'teapot' })
  await time('Acceleration', (round) => ({ structure: 'kd-tree', leafSize: 2 + round }))
  await page.close()
  return [
    [
      'Radiosity, 2,000 patches to 1% residual',
      'about 2 s',
      `${seconds(solved[2000])} (500: ${seconds(solved[500])}; 5,000: ${seconds(solved[5000])})`,
    ],
    ['PhotonMap, 100,000 photons traced and shown', 'about 2 s', seconds(few)],
    ['PhotonMap, ten times as many', '≤ 13×', `${(many.time / few.time).toFixed(1)}× (${seconds(many)})`],
    [
      'Longest gap in a 4 ms timer from a change until its result shows, without drawing (and with it)',
      '≤ 50 ms',
      `${held.join(', ')} ms`,
    ],
  ]
}
