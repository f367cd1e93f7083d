import { ratio, sideBySide } from '../compare.ts'

const SIZE = 320
const SAMPLES = 128

export async function measure({ open }) {
  const page = await open('solvers')
  await page.evaluate((samples) => window.show('PathTracer', { inCornellBox: true, samples }), SAMPLES)
  let seed = 1
  // The whole figure, from a change of seed until it has settled, against one draw call.
  const ours = async () => (await page.evaluate((next) => window.change({ seed: next }), ++seed)).time
  const minimal = (style) => () => page.evaluate((args) => window.minimal(...args), [style, SIZE, SAMPLES])
  const tasks = [ours, minimal('readable'), minimal('terse')]
  await sideBySide(tasks, 1)
  const [rate, readable, terse] = (await sideBySide(tasks, 3)).map((time) => (SIZE * SIZE * SAMPLES) / time / 1000)
  await page.close()

  const firstImage = (name) => async () => {
    const fresh = await open('solvers')
    const time = await fresh.evaluate((one) => window.show(one), name)
    await fresh.close()
    return time
  }
  return [
    [
      'PathTracer, paths per second, Cornell box, 5 bounces',
      '≥ 0.9× a minimal shader in its style',
      ratio(rate, readable, 'million'),
    ],
    ['The same, against a terse shader', '', ratio(rate, terse, 'million')],
    [
      'PathTracer, time to first image',
      '≤ 3× ShadowMapDemo',
      ratio(...(await sideBySide(['PathTracer', 'ShadowMapDemo'].map(firstImage), 5)), 'ms'),
    ],
  ]
}
