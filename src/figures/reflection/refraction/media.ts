/** Each medium's index in yellow light, and its Abbe number: the lower that is, the more it disperses. */
export const MEDIA = {
  vacuum: { index: 1, abbe: Infinity },
  air: { index: 1.0003, abbe: 89 },
  ice: { index: 1.31, abbe: 55 },
  water: { index: 1.33, abbe: 56 },
  alcohol: { index: 1.36, abbe: 59 },
  glass: { index: 1.52, abbe: 59 },
  sapphire: { index: 1.77, abbe: 72 },
  diamond: { index: 2.417, abbe: 55 },
}

export type Medium = (typeof MEDIA)['glass']

/** The wavelengths, in nanometres, that define the Abbe number. */
const BLUE = 486.1
const YELLOW = 589.3
const RED = 656.3

/** Cauchy's n = A + B / λ², with the dispersion multiplied by `strength`. */
export function indexAt({ index, abbe }: Medium, wavelength: number, strength: number): number {
  const b = (index - 1) / abbe / (BLUE ** -2 - RED ** -2)
  return index + strength * b * (wavelength ** -2 - YELLOW ** -2)
}
