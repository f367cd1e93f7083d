import { pictureBytes, scaledSize, type Picture } from '#assets'
import type { Vec2 } from '#math'

/** RGBA bytes, bottom row first. There are none where no browser can paint the picture. */
export interface Image {
  size: Vec2
  bytes?: Uint8Array
}

// prettier-ignore
export const DUCK = [
  '....yy..',
  '...yyky.',
  '...yyyoo',
  'y...yy..',
  'yyyyyyy.',
  'yywwyyy.',
  '.yyyyy..',
  'bBbbBbbB',
]

/** The sky has a colour but no alpha, so that each way of combining treats it differently. */
const INKS: Record<string, number[]> = {
  '.': [204, 230, 245, 0],
  y: [255, 204, 51, 255],
  w: [230, 153, 26, 255],
  o: [230, 77, 26, 255],
  k: [26, 26, 51, 255],
  b: [26, 102, 204, 255],
  B: [77, 153, 230, 255],
}

/** Each texel takes the ink under its centre. */
function duckOf(side: number): Image {
  const cells = Array.from({ length: side }, (_, texel) => Math.floor(((texel + 0.5) * DUCK.length) / side))
  const inks = cells.flatMap((row) => cells.flatMap((column) => INKS[DUCK.at(-1 - row)![column]]))
  return { size: [side, side], bytes: new Uint8Array(inks) }
}

export function imageOf(picture: Picture | undefined, longerSide: number): Image {
  if (!picture) return duckOf(longerSide)
  const size = scaledSize(picture, longerSide)
  return { size, bytes: pictureBytes(picture, size) }
}
