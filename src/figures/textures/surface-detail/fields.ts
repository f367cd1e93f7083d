import { pictureBytes, type Picture } from '#assets'
import { dot, fractionOf, fromHex, mix, scramble, smoothstep, type Vec2, type Vec3 } from '#math'
import type { Params } from './params'
import { text } from './text'

/** Texels along each side of every map. */
export const SIZE = 256

/** Heights from 0 to 1, and sRGB colours as RGBA bytes. Both repeat. */
export interface Field {
  heights: Float32Array
  colors: Uint8Array
}

/** The offset from the middle of the cell, when a unit holds `count` of them. */
const inCell = (value: number, count: number): number => (value * count - Math.floor(value * count) - 0.5) / count
const chance = (key: number): number => fractionOf(scramble(key + 1))
const [MORTAR, CLAY, BURNT, SAND, TEAL, GOLD] = ['#b5ad9f', '#d9825a', '#a84a34', '#ddd5c4', '#4fa596', '#dfb04a'].map(
  fromHex,
)

const SHAPES: Record<Params['field'], (s: number, t: number) => [height: number, color: Vec3]> = {
  bricks(s, t) {
    const row = Math.floor(4 * t)
    const along = s + (row % 2) / 4
    const brick = 2 * row + (Math.floor(2 * along) % 2)
    const beyond = [Math.abs(inCell(along, 2)) - 0.18, Math.abs(inCell(t, 4)) - 0.055].map((gap) => Math.max(0, gap))
    const top = 1 - smoothstep(0.022, 0.056, Math.hypot(...beyond))
    const ripple =
      Math.sin(2 * Math.PI * (7 * s + Math.sin(6 * Math.PI * t))) *
      Math.sin(2 * Math.PI * (9 * t + 0.6 * Math.sin(8 * Math.PI * s)))
    const speckle = 0.94 + 0.1 * chance(Math.floor(s * 128) + 128 * Math.floor(t * 128))
    const color = mix(MORTAR, mix(CLAY, BURNT, chance(brick + 3)), smoothstep(0.02, 0.15, top))
    return [top * (0.985 - 0.1 * chance(brick) + 0.012 * ripple), color.map((channel) => channel * speckle) as Vec3]
  },
  domes(s, t) {
    const height = Math.sqrt(Math.max(0, 1 - (inCell(s, 2) ** 2 + inCell(t, 2) ** 2) / 0.2 ** 2))
    return [height, mix(SAND, s < 0.5 === t < 0.5 ? TEAL : CLAY, smoothstep(0.2, 0.45, height))]
  },
  pyramids: (s, t) => [
    1 - 8 * Math.max(Math.abs(inCell(s, 4)), Math.abs(inCell(t, 4))),
    (Math.floor(4 * s) + Math.floor(4 * t)) % 2 ? GOLD : SAND,
  ],
}

export const centreOf = (texel: number): Vec2 => [
  ((texel % SIZE) + 0.5) / SIZE,
  (Math.floor(texel / SIZE) + 0.5) / SIZE,
]

export function fieldOf(name: Params['field'], picture: Picture | undefined): Field {
  const colors = picture ? pictureBytes(picture, [SIZE, SIZE]) : new Uint8Array(4 * SIZE ** 2)
  if (!colors) throw new Error(text.labels.needsBrowser)
  const heights = new Float32Array(SIZE ** 2).map((_, texel) => {
    if (picture) return dot([0.299, 0.587, 0.114], [...colors.subarray(4 * texel, 4 * texel + 3)]) / 255
    const [height, color] = SHAPES[name](...centreOf(texel))
    colors.set([...color.map((channel) => Math.round(255 * channel)), 255], 4 * texel)
    return height
  })
  return { heights, colors }
}

const texelAt = ({ heights }: Field, column: number, row: number): number =>
  heights[(row & (SIZE - 1)) * SIZE + (column & (SIZE - 1))]

/** What LINEAR filtering makes of a map. */
export function filtered([s, t]: Vec2, valueAt: (column: number, row: number) => number): number {
  const x = s * SIZE - 0.5
  const y = t * SIZE - 0.5
  const column = Math.floor(x)
  const row = Math.floor(y)
  const across = (at: number): number => (column + 1 - x) * valueAt(column, at) + (x - column) * valueAt(column + 1, at)
  return (row + 1 - y) * across(row) + (y - row) * across(row + 1)
}

/** From 0 to 1. */
export const heightAt = (field: Field, st: Vec2): number => filtered(st, (column, row) => texelAt(field, column, row))

/** (Fu, Fv) at a texel, from the difference between its neighbours. */
export const slopesAt = (field: Field, depth: number, column: number, row: number): Vec2 => [
  (depth * (texelAt(field, column + 1, row) - texelAt(field, column - 1, row)) * SIZE) / 2,
  (depth * (texelAt(field, column, row + 1) - texelAt(field, column, row - 1)) * SIZE) / 2,
]

export function normalFrom([u, v]: Vec2): Vec3 {
  const length = Math.sqrt(u * u + v * v + 1)
  return [0 - u / length, 0 - v / length, 1 / length]
}
