import type { Steps } from '#core'
import type { Vec2 } from '#math'
import { CONES } from './cone'
import { HEIGHT, PATTERNS, WIDTH, type Params } from './params'
import { makeTile, startOf } from './patterns'
import { filterOf, SCENES, type Picture } from './scenes'

export type Sampling = Pick<Params, 'scene' | 'pattern' | 'samples' | 'filter' | 'threshold' | 'seed'>

export interface Square {
  x: number
  y: number
  size: number
  value: number
}

/** Corners lie a hair off the grid, or a scene's straight edges would pass exactly through them. */
const NUDGE = 1 / 512

/** Whitted's rule: a square whose corners differ is cut in four, down to `least`. Its value is their mean. */
function subdivide(picture: Picture, x: number, y: number, size: number, least: number, threshold: number): Square[] {
  const corners = [0, 1, 2, 3].map((corner) =>
    picture(x + size * (corner & 1) + NUDGE, y + size * (corner >> 1) + NUDGE),
  )
  if (size <= least || Math.max(...corners) - Math.min(...corners) <= threshold) {
    return [{ x, y, size, value: corners.reduce((sum, value) => sum + value) / 4 }]
  }
  return [0, 1, 2, 3].flatMap((part) =>
    subdivide(picture, x + (size / 2) * (part & 1), y + (size / 2) * (part >> 1), size / 2, least, threshold),
  )
}

/** A cone is one sample. Cutting squares in four makes only powers of 4, so adaptive sampling stops at the last that fits. */
function countOf({ pattern, samples }: Sampling): number {
  if (pattern === 'cone') return 1
  return pattern === 'adaptive' ? 4 ** Math.floor(Math.log2(samples) / 2) : samples
}

export function samplerOf(sampling: Sampling) {
  const { scene, pattern, threshold, seed } = sampling
  const samples = countOf(sampling)
  const picture = SCENES[scene]
  const tile = makeTile(pattern, samples, seed)
  const { reach, weight } = filterOf(sampling)
  const least = 1 / Math.sqrt(samples)
  const squaresOf = (column: number, row: number): Square[] => subdivide(picture, column, row, 1, least, threshold)

  /** Where the scene is looked at for one pixel. */
  function pointsOf(column: number, row: number): Vec2[] {
    if (pattern === 'adaptive') {
      const corners = squaresOf(column, row).flatMap(({ x, y, size }) =>
        [0, 1, 2, 3].map((corner): Vec2 => [x + size * (corner & 1), y + size * (corner >> 1)]),
      )
      return [...new Map(corners.map((corner) => [corner[0] * 4096 + corner[1], corner])).values()]
    }
    const start = startOf(tile, column, row)
    return Array.from({ length: samples }, (_, index) => [
      column + tile.offsets[start + 2 * index],
      row + tile.offsets[start + 2 * index + 1],
    ])
  }

  /** Σ w f / Σ w. An adaptive square counts as its value at each point of the finest grid that it covers. */
  function estimate([column, row]: Vec2): number {
    if (pattern === 'cone') return CONES[scene](column + 0.5, row + 0.5)
    let sum = 0
    let total = 0
    const add = (x: number, y: number, value?: number): void => {
      const share = weight(x - column - 0.5, y - row - 0.5)
      if (share > 0) sum += share * (value ?? picture(x, y))
      total += share
    }
    for (let y = row - reach; y <= row + reach; y++) {
      for (let x = column - reach; x <= column + reach; x++) {
        if (pattern !== 'adaptive') {
          for (let at = startOf(tile, x, y), end = at + 2 * samples; at < end; at += 2)
            add(x + tile.offsets[at], y + tile.offsets[at + 1])
          continue
        }
        for (const square of squaresOf(x, y)) {
          for (let up = least / 2; up < square.size; up += least)
            for (let right = least / 2; right < square.size; right += least)
              add(square.x + right, square.y + up, square.value)
        }
      }
    }
    return sum / total
  }
  return { tile, squaresOf, pointsOf, estimate }
}

const GOLDEN = (Math.sqrt(5) - 1) / 2

/** The filtered scene, from a Fibonacci lattice far denser than any pattern. */
export function referenceAt(sampling: Sampling, [column, row]: Vec2): number {
  const picture = SCENES[sampling.scene]
  const { radius, weight } = filterOf(sampling)
  const count = 2584
  let sum = 0
  let total = 0
  for (let index = 0; index < count; index++) {
    const x = (2 * ((index + 0.5) / count) - 1) * radius
    const y = (2 * (((index + 0.5) * GOLDEN) % 1) - 1) * radius
    const share = weight(x, y)
    sum += share * picture(column + 0.5 + x, row + 0.5 + y)
    total += share
  }
  return sum / total
}

const TEST_PIXELS = 150

/** Pixels spread evenly over the image, or along the edge, where alone that scene has any error. */
function testPixels(scene: Sampling['scene']): Vec2[] {
  return Array.from({ length: TEST_PIXELS }, (_, index) => {
    const column = Math.floor(((index * GOLDEN) % 1) * WIDTH)
    return [column, Math.floor(scene === 'edge' ? 40 + column / 4 : ((index + 0.5) / TEST_PIXELS) * HEIGHT)]
  })
}

const references = new Map<string, number[]>()

/** The root mean square error over the test pixels, and the samples that a pixel took on average. */
export function measureError(sampling: Sampling, sampler = samplerOf(sampling)): [samples: number, error: number] {
  const pixels = testPixels(sampling.scene)
  const key = `${sampling.scene} ${sampling.pattern === 'cone' ? 'footprint' : sampling.filter}`
  if (!references.has(key))
    references.set(
      key,
      pixels.map((pixel) => referenceAt(sampling, pixel)),
    )
  const mean = (of: (pixel: Vec2, index: number) => number): number =>
    pixels.reduce((sum, pixel, index) => sum + of(pixel, index), 0) / pixels.length
  return [
    sampling.pattern === 'adaptive' ? mean((pixel) => sampler.pointsOf(...pixel).length) : sampler.tile.count,
    Math.sqrt(mean((pixel, index) => (sampler.estimate(pixel) - references.get(key)![index]) ** 2)),
  ]
}

/** For each of PATTERNS, its error from 1 to 64 samples. */
export function* errorCurves(common: Omit<Sampling, 'pattern' | 'samples'>): Steps<Vec2[][]> {
  const curves = PATTERNS.map((): Vec2[] => [])
  for (const [index, pattern] of PATTERNS.entries()) {
    for (const samples of [1, 4, 16, 64]) {
      curves[index].push(measureError({ ...common, pattern, samples }))
      yield index / PATTERNS.length
    }
  }
  return curves
}
