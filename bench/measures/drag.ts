import { catalog } from '../../dist/catalog.js'
import { median, ratio, sideBySide } from '../compare.ts'

const COMPARED = ['ShadowMapDemo', 'StencilMirror', 'ShadowVolume', 'SurfaceDetail']

export async function measure({ open }) {
  const page = await open('drag')
  const run = (name, ...args) => page.evaluate(([one, rest]) => window[one](...rest), [name, args])
  const rows = []
  const times = []
  for (const { name, chapter } of catalog) {
    // A solver's picture settles long after the frame that follows the pointer.
    if (chapter === 'global') continue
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
    .slice(0, 5)
    .map(([name, time]) => `${name} ${(time / middle).toFixed(1)}×`)
  return [
    ...rows,
    ['Slowest to drag, against the median figure', '≤ 3×', `${slowest.join(', ')} (median ${middle.toFixed(0)} ms)`],
  ]
}
