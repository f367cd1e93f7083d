import { dot, type Vec3 } from '#math'
import { fromColumns, inverseOf } from './gamuts'
import { bell, times, WAVELENGTHS, xyzOf, type Spectrum } from './observer'
import type { Params } from './params'

/** Samples that are evenly spaced over the visible range, joined by straight lines. */
export const throughSamples = (samples: number[]): Spectrum =>
  WAVELENGTHS.map((_, at) => {
    const place = (at / (WAVELENGTHS.length - 1)) * (samples.length - 1)
    const before = Math.min(Math.floor(place), samples.length - 2)
    return samples[before] + (place - before) * (samples[before + 1] - samples[before])
  })

/** h·c/k, in nm·K. */
const SECOND_RADIATION_CONSTANT = 1.438777e7

/** Planck's law, scaled so that its highest visible value is 1. */
export function blackBody(kelvin: number): Spectrum {
  const powers = WAVELENGTHS.map((nm) => nm ** -5 / Math.expm1(SECOND_RADIATION_CONSTANT / (nm * kelvin)))
  const highest = Math.max(...powers)
  return powers.map((power) => power / highest)
}

export function lightOf({ source, spectrum, wavelength, temperature }: Params): Spectrum {
  if (source === 'wavelength') return WAVELENGTHS.map((nm) => bell(nm, wavelength, 2))
  return source === 'black-body' ? blackBody(temperature) : throughSamples(spectrum)
}

const risingAt = (nm: number, middle: number, width: number): number => 1 / (1 + Math.exp((middle - nm) / width))

/** Typical shapes, not measurements. */
export const REFLECTANCES: Record<Params['surface'], (nm: number) => number> = {
  white: () => 1,
  tomato: (nm) => 0.04 + 0.78 * risingAt(nm, 612, 9),
  leaf: (nm) => 0.04 + 0.42 * bell(nm, 545, 26) + 0.5 * risingAt(nm, 715, 8),
  lemon: (nm) => 0.05 + 0.82 * risingAt(nm, 515, 11),
  cornflower: (nm) => 0.06 + 0.62 * bell(nm, 450, 45, 35) + 0.5 * risingAt(nm, 680, 14),
}

/** Three narrow lamps, as a screen or a cheap LED has. */
const LAMPS = [602, 540, 452].map((peak) => WAVELENGTHS.map((nm) => bell(nm, peak, 9)))
const XYZ_TO_LAMPS = inverseOf(fromColumns(LAMPS.map(xyzOf)))

/** The mix of the three lamps that has this colour. Outside their triangle, one amount is negative. */
export function matchByLamps(xyz: Vec3): Spectrum {
  const amounts = times(XYZ_TO_LAMPS, xyz)
  return WAVELENGTHS.map((_, at) =>
    dot(
      amounts,
      LAMPS.map((lamp) => lamp[at]),
    ),
  )
}
