import { pictureBytes, scaledSize, type Assets, type Picture } from '#assets'
import {
  luminance,
  randomStream,
  rememberLast,
  toLinear,
  toSrgb,
  tripleAt,
  type Rows,
  type Vec2,
  type Vec3,
} from '#math'
import { neighborsAt, resultOf, sumsOf, type Image } from './convolve'
import { filterOf, separated, sumOf } from './kernels'
import { lighthouseAt } from './lighthouse'
import type { Params } from './params'

const SUBPIXELS = [1 / 6, 1 / 2, 5 / 6].flatMap((across, _, all) => all.map((down) => [across, down]))

function imageOf([width, height]: Vec2, greyAt: (x: number, y: number) => number): Image {
  return {
    width,
    height,
    values: Float32Array.from({ length: width * height }, (_, at) => greyAt(at % width, Math.floor(at / width))),
  }
}

/** Whole numbers from 0 to 255. Where there is no DOM to decode the lecturer's image in, there is none. */
const photograph = rememberLast((texture: Picture | undefined, resolution: number): Image | undefined => {
  if (!texture) {
    const unit = 4 / resolution
    const sampled = (x: number, y: number): number[] =>
      SUBPIXELS.map(([across, down]) => lighthouseAt((x + across) * unit, 3 - (y + down) * unit))
    return imageOf([resolution, Math.round(0.75 * resolution)], (x, y) =>
      Math.round(sumOf(sampled(x, y)) / SUBPIXELS.length),
    )
  }
  const size = scaledSize(texture, resolution)
  const bytes = pictureBytes(texture, size)
  return (
    bytes &&
    imageOf(size, (x, y) => {
      const color = tripleAt(bytes, 4 * ((size[1] - 1 - y) * size[0] + x)).map((byte) => byte / 255) as Vec3
      return Math.round(255 * toSrgb([luminance(toLinear(color)), 0, 0])[0])
    })
  )
})

/** Salt and pepper: a share of the pixels turn black or white. */
const speckled = rememberLast((image: Image, share: number): Image => {
  const random = randomStream(1)
  const spoil = (value: number, chance: number): number => (chance >= share ? value : chance < share / 2 ? 0 : 255)
  return { ...image, values: image.values.map((value) => spoil(value, random())) }
})

const posed = rememberLast((patch: Rows) => imageOf([patch[0].length, patch.length], (x, y) => patch[y][x]))

export function model(params: Params, { texture }: Assets) {
  const { patch, probe, border } = params
  const photo = patch ? undefined : photograph(texture, params.resolution)
  const image = patch ? posed(patch) : photo ? speckled(photo, params.noise) : imageOf([1, 1], () => 0)
  const pixel = [image.width, image.height].map((side, axis) =>
    Math.min(side - 1, Math.floor(probe[axis] * side)),
  ) as Vec2
  const filter = filterOf(params)
  const factors = separated(filter)
  const neighbors = neighborsAt(image, pixel, filter, border)
  const isKnown = Boolean(patch ?? photo)
  const passes = params.twoPasses && factors ? factors : [filter.kernels[0]]
  return {
    ...{ image, pixel, filter, factors, neighbors },
    sums: sumsOf(neighbors, filter),
    /** The values that show as black and as white. */
    range: (patch ? [Math.min(0, ...patch.flat()), Math.max(1, ...patch.flat())] : [0, 255]) as Vec2,
    result: isKnown ? resultOf(neighbors, filter) : null,
    neighborhood: isKnown ? neighbors : null,
    separable: factors !== undefined,
    readCount: sumOf(passes.map(({ rows }) => rows.flat().length)),
  }
}

export type Result = ReturnType<typeof model>
