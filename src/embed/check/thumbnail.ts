const COLUMNS = 12
const ROWS = 9
/** Of 255. Sound renderers differ by under half of these, at any pixel ratio. */
const MOST_IN_A_CELL = 24
const MOST_ON_AVERAGE = 4

/** Gives every picture a size that does not depend on how the browser sets the text around it. */
export const ONE_SIZE = `.gfx-picture { width: 320px !important; height: 240px !important; max-width: none !important; max-height: none !important }`

/** A canvas as the mean colours of a coarse grid, in base64. Edges and lettering, which browsers draw their own way, average out. */
export function thumbnailOf(canvas: HTMLCanvasElement): string {
  const { width, height } = canvas
  const copy = new OffscreenCanvas(width, height).getContext('2d')!
  copy.drawImage(canvas, 0, 0)
  const { data } = copy.getImageData(0, 0, width, height)
  const sums = Array.from({ length: COLUMNS * ROWS }, () => [0, 0, 0, 0])
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const sum = sums[Math.floor((y * ROWS) / height) * COLUMNS + Math.floor((x * COLUMNS) / width)]
      for (let channel = 0; channel < 3; channel++) sum[channel] += data[4 * (y * width + x) + channel]
      sum[3]++
    }
  }
  const means = sums.flatMap(([red, green, blue, count]) =>
    [red, green, blue].map((sum) => Math.round(sum / (count || 1))),
  )
  return btoa(String.fromCharCode(...means))
}

export function compare(thumbnail: string, reference: string): { mean: number; worst: number; isAlike: boolean } {
  const expected = atob(reference)
  const gaps = [...atob(thumbnail)].map((byte, at) => Math.abs(byte.charCodeAt(0) - expected.charCodeAt(at)))
  const mean = gaps.reduce((sum, gap) => sum + gap) / gaps.length
  const worst = Math.max(...gaps)
  return { mean, worst, isAlike: mean <= MOST_ON_AVERAGE && worst <= MOST_IN_A_CELL }
}
