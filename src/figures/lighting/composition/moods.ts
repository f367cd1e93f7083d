import { fromHex, toLinear, type Vec3 } from '#math'
import type { Params } from './params'

export const paint = (hex: string): Vec3 => toLinear(fromHex(hex))

const mood = (sky: string[], land: string[], sunlight: Vec3, skylight: Vec3, haze: number) => {
  const [zenith, horizon, cloud, hills] = sky.map(paint)
  const [field, meadow, road, foliage, accent] = land.map(paint)
  return { zenith, horizon, cloud, hills, field, meadow, road, foliage, accent, sunlight, skylight, haze }
}

/** The colours of the sky and the land, in linear RGB. `haze` is per metre. */
export const MOODS: Record<Params['mood'], ReturnType<typeof mood>> = {
  golden: mood(
    ['#5aa0d0', '#fbe2b4', '#fff0d8', '#68809f'],
    ['#dcae58', '#c2a650', '#f6e0b8', '#557843', '#d8481e'],
    [1.35, 1.05, 0.66],
    [0.25, 0.29, 0.42],
    0.005,
  ),
  noon: mood(
    ['#5ba3dc', '#e2f1f2', '#ffffff', '#5f8fa8'],
    ['#a3bd62', '#86ae5a', '#f2e2bc', '#3f7a4a', '#e0502a'],
    [0.95, 0.9, 0.75],
    [0.22, 0.3, 0.42],
    0.005,
  ),
  mist: mood(
    ['#a4bcdc', '#f1f0e8', '#f6f5f0', '#9cb0b8'],
    ['#d5d8cb', '#c6cfc2', '#efebe0', '#86aca8', '#d82408'],
    [0.75, 0.7, 0.56],
    [0.62, 0.68, 0.76],
    0.011,
  ),
  winter: mood(
    ['#1d2272', '#93a8e4', '#c4b6e4', '#263c78'],
    ['#aed0ff', '#9cc2f8', '#c4d4f6', '#24587a', '#ff8a1e'],
    [1.25, 0.8, 0.5],
    [0.16, 0.27, 0.5],
    0.006,
  ),
}
