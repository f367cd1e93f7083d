import { loadAsset } from '../../dist/assets/load.js'
import { ratio, sideBySide } from '../compare.ts'

/** A wavy sheet of 2 × side² triangles, with no normals or texture coordinates. */
function sheet(side) {
  const lines = []
  for (let y = 0; y <= side; y++)
    for (let x = 0; x <= side; x++) lines.push(`v ${x} ${y} ${Math.sin(x + y).toFixed(3)}`)
  for (let y = 0; y < side; y++)
    for (let first = y * (side + 1) + 1, x = 0; x < side; x++, first++)
      lines.push(`f ${first} ${first + 1} ${first + side + 2} ${first + side + 1}`)
  return new File([lines.join('\n')], 'sheet.obj')
}

/** In Node, on the same code as the browser runs. */
export async function measure() {
  const sizes = []
  const read = (file, index) => async () => {
    const start = performance.now()
    const { index: corners, attributes } = (await loadAsset('model', file)).geometry
    sizes[index] = [corners, ...Object.values(attributes)].reduce((sum, { array }) => sum + array.byteLength / 1e6, 0)
    return performance.now() - start
  }
  const times = await sideBySide([sheet(707), sheet(224)].map(read), 3)
  return [
    [
      'Reading an OBJ, 1,000,000 against 100,000 triangles',
      'about 10×',
      `time ${ratio(...times, 'ms')}; mesh ${ratio(...sizes, 'MB')}`,
    ],
  ]
}
