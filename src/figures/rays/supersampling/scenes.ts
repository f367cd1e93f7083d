import type { Params } from './params'

export type Picture = (x: number, y: number) => number

/** Brightness at a point given in pixels. As in scenes.glsl. */
export const SCENES: Record<Params['scene'], Picture> = {
  checkerboard(x, y) {
    const below = 104 - y
    if (below <= 0.25) return 0.5
    const across = (x - 80) / below
    const away = 110 / below
    return (Math.floor(2.4 * across + 0.6 * away + 0.3) + Math.floor(2.4 * away - 0.6 * across)) & 1
  },
  // The rings' frequency grows with the distance from the centre, and passes half a cycle per pixel at 30 pixels.
  'zone-plate': (x, y) => 0.5 + 0.5 * Math.cos((Math.PI * ((x - 80) ** 2 + (y - 60) ** 2)) / 60),
  edge: (x, y) => Number(y < 40 + x / 4),
}

interface Filter {
  radius: number
  /** How many pixels beyond its own it takes in. */
  reach: number
  weight: Picture
}

const FILTERS: Record<Params['filter'], Filter> = {
  box: { radius: 0.5, reach: 0, weight: () => 1 },
  cone: { radius: 1, reach: 1, weight: (x, y) => Math.max(0, 1 - Math.sqrt(x * x + y * y)) },
  // σ is half a pixel, and the curve is lowered to end at 3σ.
  gaussian: { radius: 1.5, reach: 1, weight: (x, y) => Math.max(0, Math.exp(-2 * (x * x + y * y)) - Math.exp(-4.5)) },
}

/** A cone's footprint is a disc with the area of one pixel. */
export const CONE_RADIUS = 1 / Math.sqrt(Math.PI)
const FOOTPRINT: Filter = { radius: CONE_RADIUS, reach: 0, weight: (x, y) => Number(Math.hypot(x, y) <= CONE_RADIUS) }

/** A cone is its own filter. */
export const filterOf = ({ pattern, filter }: Pick<Params, 'pattern' | 'filter'>): Filter =>
  pattern === 'cone' ? FOOTPRINT : FILTERS[filter]
