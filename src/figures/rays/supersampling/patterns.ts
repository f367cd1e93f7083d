import { randomStream } from '#math'
import { isRandom, type Params } from './params'

/** The samples of `side` × `side` pixels, which repeat across the image. Each is an x and a y within its pixel. */
export interface Tile {
  side: number
  count: number
  offsets: Float32Array
}

/** Poisson-disk samples keep this share of a regular grid's spacing apart. Darts jam at about 0.83. */
export const POISSON_SPACING = 0.7
const MOST_DARTS = 200

export const startOf = ({ side, count }: Tile, column: number, row: number): number =>
  2 * count * (((row + side) % side) * side + ((column + side) % side))

/** Dart throwing, a sample per pixel in each round. A dart must clear those of the pixels around it too. */
function throwDarts(tile: Tile, random: () => number): void {
  const { side, count, offsets } = tile
  const least = POISSON_SPACING ** 2 / count
  const isClear = (column: number, row: number, x: number, y: number): boolean => {
    const margin = Math.sqrt(least)
    for (let up = Math.floor(y - margin); up <= y + margin; up++) {
      for (let right = Math.floor(x - margin); right <= x + margin; right++) {
        const start = startOf(tile, column + right, row + up)
        for (let at = start; at < start + 2 * count; at += 2) {
          if ((offsets[at] + right - x) ** 2 + (offsets[at + 1] + up - y) ** 2 < least) return false
        }
      }
    }
    return true
  }
  // A sample that is NaN is not placed yet, and stops no dart.
  offsets.fill(NaN)
  const waiting = Array.from(
    { length: count * side * side },
    (_, turn) => (turn % side ** 2) * count + Math.floor(turn / side ** 2),
  )
  for (const sample of waiting) {
    const pixel = Math.floor(sample / count)
    const column = pixel % side
    const row = Math.floor(pixel / side)
    let x = random()
    let y = random()
    for (let darts = 1; !isClear(column, row, x, y); darts++) {
      ;[x, y] = [random(), random()]
      if (darts % MOST_DARTS) continue
      // The pixel is hemmed in, so one of its neighbours' samples must be thrown again.
      const start = startOf(tile, column + Math.floor(3 * random()) - 1, row + Math.floor(3 * random()) - 1)
      const other = start / 2 + Math.floor(count * random())
      if (isNaN(offsets[2 * other])) continue
      offsets[2 * other] = NaN
      waiting.push(other)
    }
    offsets.set([x, y], 2 * sample)
  }
}

export function makeTile(pattern: Params['pattern'], count: number, seed: number): Tile {
  const strata = Math.sqrt(count)
  const isRegular = !isRandom({ pattern })
  const side = isRegular ? 1 : Math.max(pattern === 'poisson' ? 3 : 7, Math.ceil(53 / strata))
  const tile = { side, count, offsets: new Float32Array(2 * count * side * side) }
  const random = randomStream(seed)
  if (pattern === 'poisson') {
    throwDarts(tile, random)
    return tile
  }
  for (let at = 0; at < tile.offsets.length; at++) {
    const sample = (at >> 1) % count
    const stratum = at % 2 ? Math.floor(sample / strata) : sample % strata
    tile.offsets[at] = pattern === 'random' ? random() : (stratum + (isRegular ? 0.5 : 0.99999 * random())) / strata
  }
  return tile
}
