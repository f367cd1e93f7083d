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
    await run('dragFigure', true)
    await run('prepareBare')
    const tasks = [() => run('dragFigure'), () => run('dragFigure', true), () => run('dragBare')]
    const [ours, atFullSize, bare] = await sideBySide(tasks, 5)
    rows.push([
      `Dragging ${name}`,
      '≤ 1.25× bare three.js',
      `${ratio(ours, bare, 'ms')}; held at full resolution ${(atFullSize / bare).toFixed(2)}×`,
    ])
  }
  await page.close()
  const middle = median(times.map(([, time]) => time))
  const slowest = times
    .sort((a, b) => b[1] - a[1])
    .slice(0, 5)
    .map(([name, time]) => `${name} ${(time / middle).toFixed(1)}×`)
  return [
    ...rows,
    ['Slowest to drag, against the median figure', '', `${slowest.join(', ')} (median ${middle.toFixed(0)} ms)`],
  ]
}
