import { readdirSync, readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { median } from '../compare.ts'
import { openElements, TAGS } from '../elements.ts'

const kilobytes = (files) =>
  files.reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0) / 1000
const shown = (size) => `${size.toFixed(1)} kB`

/** The scripts that a real page asks for, up to its first picture. */
export async function measure(context) {
  const scripts = () =>
    context.server.requests
      .filter((path) => path.endsWith('.js'))
      .map((path) => path.replace('/gfx-figures', 'dist/embed'))
  const idle = await openElements(context, TAGS, '<p style="height:3000px"></p>')
  await idle.waitForTimeout(500)
  const loader = kilobytes(scripts())
  await idle.close()

  const figures = []
  for (const tag of TAGS) {
    const page = await openElements(context, [tag])
    figures.push({ id: tag.slice(4), time: await page.evaluate(() => window.firstPicture), files: scripts() })
    await page.close()
  }
  const common = figures[0].files.filter((file) => figures.every(({ files }) => files.includes(file)))
  const spread = (sizeOf, show, count = 3) => {
    const ranked = figures.map((figure) => [figure.id, sizeOf(figure)]).sort((a, b) => b[1] - a[1])
    return `median ${show(median(ranked.map(([, size]) => size)))}; most: ${ranked
      .slice(0, count)
      .map(([id, size]) => `${id} ${show(size)}`)
      .join(', ')}`
  }
  await (await context.open('canvases', '?count=0')).close()
  const folder = '.scratch/bench/canvases/assets'
  const plain = kilobytes(readdirSync(folder).map((file) => `${folder}/${file}`))
  const reference = figures.find(({ id }) => id === 'shadow-map-demo').time
  return [
    ['Script before any figure is near', '≤ 5 kB', shown(loader)],
    [
      'All script for the first figure',
      '≤ 320 kB',
      `${spread(({ files }) => kilobytes(files), shown)}. Plain Canvas: ${shown(plain)}`,
    ],
    [
      'Each further figure',
      '≤ 30 kB',
      spread(({ files }) => kilobytes(files.filter((file) => !common.includes(file))), shown),
    ],
    ['Standalone script', '', shown(kilobytes(['dist/embed/gfx-figures.standalone.js']))],
    [
      'Time until settled, against ShadowMapDemo',
      '',
      spread(
        ({ time }) => time / reference,
        (times) => `${times.toFixed(1)}×`,
        6,
      ),
    ],
  ]
}
