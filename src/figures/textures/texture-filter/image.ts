import { pictureBytes, scaledSize, type Picture } from '#assets'
import type { Vec2 } from '#math'

/** RGBA bytes, bottom row first. There are none where no browser can paint the picture. */
export interface Image {
  size: Vec2
  bytes?: Uint8Array
}

// prettier-ignore
const DUCK = [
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

export function imageOf(picture: Picture | undefined, longerSide: number): Image {
  if (!picture)
    return {
      size: [8, 8],
      bytes: new Uint8Array([...DUCK].reverse().flatMap((row) => [...row].flatMap((ink) => INKS[ink]))),
    }
  const size = scaledSize(picture, longerSide)
  return { size, bytes: pictureBytes(picture, size) }
}
