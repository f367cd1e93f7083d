import { PNG } from 'pngjs'

/** Of 255. Renderers round colours differently by about this much. */
const COLOR_TOLERANCE = 4

/** Whether a pixel's colour lies outside all that the other image has within one pixel of it. */
function isUnmatched(image: PNG, other: PNG, x: number, y: number): boolean {
  const { width, height } = image
  return [0, 1, 2].some((channel) => {
    const near = []
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++)
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++)
        near.push(other.data[4 * (row * width + column) + channel])
    const value = image.data[4 * (y * width + x) + channel]
    return value < Math.min(...near) - COLOR_TOLERANCE || value > Math.max(...near) + COLOR_TOLERANCE
  })
}

/**
 * The share of two pictures' pixels that disagree, at full size. An edge that two renderers smooth differently, or
 * place a pixel apart, agrees; a tint, a missing object or a moved shadow does not.
 */
export function disagreement(...pictures: string[]): number {
  const [a, b] = pictures.map((base64) => PNG.sync.read(Buffer.from(base64, 'base64')))
  if (a.width !== b.width || a.height !== b.height) return 1
  let count = 0
  for (let y = 0; y < a.height; y++)
    for (let x = 0; x < a.width; x++) {
      const start = 4 * (y * a.width + x)
      if (
        a.data.readUInt32LE(start) !== b.data.readUInt32LE(start) &&
        (isUnmatched(a, b, x, y) || isUnmatched(b, a, x, y))
      )
        count++
    }
  return count / (a.width * a.height)
}
