import { openElements } from '../elements.ts'

/** The first 20 rounds load code and fill the caches that stay for the page's life. */
export async function measure(context) {
  const page = await openElements(context, [])
  const after = (rounds) =>
    page.evaluate(async (count) => {
      for (let round = 0; round < count; round++) {
        const figure = document.body.appendChild(
          document.createElement(round % 2 ? 'gfx-stencil-mirror' : 'gfx-shadow-map-demo'),
        )
        figure.style.width = '360px'
        await figure.settled()
        figure.remove()
      }
      for (let pass = 0; pass < 3; pass++) await new Promise((resolve) => setTimeout(() => resolve(window.gc()), 400))
      return [window.glCounts.live.size, (performance.memory.usedJSHeapSize / 1e6).toFixed(1)]
    }, rounds)
  const start = await after(20)
  const middle = await after(100)
  const end = await after(100)
  await page.close()
  const course = (column) => [start, middle, end].map((one) => one[column]).join(' → ')
  return [
    [
      '200 mounts and unmounts',
      'back to the start',
      `after 0, 100 and 200: GPU objects ${course(0)}; heap ${course(1)} MB`,
    ],
  ]
}
