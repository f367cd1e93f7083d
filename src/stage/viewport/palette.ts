import type { Vec3 } from '../../math/tuples'

/** One colour per concept. Each is the CSS property `--gfx-<tone>`; see ui/styles/theme.css. */
export const TONES = [
  'stage',
  'ink',
  'muted',
  'probe',
  'result',
  'light',
  'eye',
  'normal',
  'reflected',
  'refracted',
  'shadow',
  'x',
  'y',
  'z',
] as const

export type Tone = (typeof TONES)[number]

/** sRGB, from 0 to 1. */
export type Palette = Record<Tone, Vec3>

export const UNREAD_PALETTE = Object.fromEntries(TONES.map((tone) => [tone, [0.5, 0.5, 0.5]])) as Palette

let sampler: CanvasRenderingContext2D | undefined

/** Any CSS colour, as sRGB from 0 to 1. */
export function toChannels(color: string): Vec3 {
  const plain = /^rgba?\((\d+), (\d+), (\d+)/.exec(color)
  if (plain) return plain.slice(1).map((channel) => Number(channel) / 255) as Vec3
  // Painting is the one way to resolve every CSS colour space.
  sampler ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!
  sampler.fillStyle = color
  sampler.fillRect(0, 0, 1, 1)
  return [...sampler.getImageData(0, 0, 1, 1).data.slice(0, 3)].map((channel) => channel / 255) as Vec3
}

/** `swatches` has one child per tone, in order, coloured by CSS. */
export function readPalette(swatches: Element): Palette {
  const colors = [...swatches.children].map((swatch) => toChannels(getComputedStyle(swatch).color))
  return Object.fromEntries(TONES.map((tone, index) => [tone, colors[index]])) as Palette
}
