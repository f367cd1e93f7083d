import { catalog } from '../../dist/catalog.js'
import { median, ratio, sideBySide } from '../compare.ts'

const COMPARED = ['ShadowMapDemo', 'StencilMirror', 'ShadowVolume', 'SurfaceDetail']
/** Their pictures settle long after the frame that follows the pointer. */
const SOLVERS = ['AmbientOcclusion', 'Radiosity', 'PathTracer', 'PhotonMap']

export async function measure({ open }) {
  const page = await open('drag')
  const run = (name, ...args) => page.evaluate(([one, rest]) => window[one](...rest), [name, args])
  const rows = []
  const times = []
  for (const { name } of catalog) {
    if (SOLVERS.includes(name)) continue
    await run('show', name)
    await run('dragFigure')
    times.push([name, await run('dragFigure')])
    if (!COMPARED.includes(name)) continue
    await run('prepareBare')
    const tasks = [() => run('dragFigure'), () => run('dragBare')]
    rows.push([`Dragging ${name}`, '≤ 1.2× bare three.js', ratio(...(await sideBySide(tasks, 5)), 'ms')])
  }
  await page.close()
  const middle = median(times.map(([, time]) => time))
  const slowest = times
    .sort((a, b) => b[1] - a[1])
    .filter(([, time], rank) => rank < 5 || time > 2.5 * middle)
    .map(([name, time]) => `${name} ${(time / middle).toFixed(1)}×`)
  return [
    ...rows,
    ['Slowest to drag, against the median figure', '≤ 3×', `${slowest.join(', ')} (median ${middle.toFixed(0)} ms)`],
  ]
}
