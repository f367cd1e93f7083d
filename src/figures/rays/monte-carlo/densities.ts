import type { Setting } from './params'

// Everything is a function of x from 0 to 1. On the hemisphere x is cos θ, and since dω = dx dφ, both the integrand
// and the density are these divided by 2π. So the samples' values, and their variance, are the same in both domains.

/** (n + 1) xⁿ, whose area is 1. */
export const ramp = (n: number, x: number): number => (n + 1) * x ** n

/** The ramp's CDF is u = xⁿ⁺¹. */
export const inverseCdf = (n: number, u: number): number => u ** (1 / (n + 1))

export const integrandAt = ({ power, secondPeak }: Setting, x: number): number =>
  (1 - secondPeak) * ramp(power, x) + secondPeak * ramp(power, 1 - x)

/** The integral from 0 to x. */
export const areaUpTo = ({ power, secondPeak }: Setting, x: number): number =>
  (1 - secondPeak) * x ** (power + 1) + secondPeak * (1 - (1 - x) ** (power + 1))

/**
 * MIS tosses a coin between p and its mirror image q. With the balance heuristic w = p / (p + q), a sample is worth
 * w f / (p / 2), which is f over the average of the two densities, whichever of them made it.
 */
export const densityAt = ({ pdfPower, sampler }: Setting, x: number): number =>
  sampler === 'mis' ? (ramp(pdfPower, x) + ramp(pdfPower, 1 - x)) / 2 : ramp(pdfPower, x)

export const contributionAt = (setting: Setting, x: number): number => integrandAt(setting, x) / densityAt(setting, x)
