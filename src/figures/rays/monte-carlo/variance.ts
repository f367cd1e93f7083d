import { areaUpTo, densityAt, integrandAt, inverseCdf } from './densities'
import type { Setting } from './params'

/** ∫ from 0 to 1 by the tanh-sinh rule, whose points crowd towards the ends, where these functions are steep. */
function integrate(at: (x: number) => number): number {
  const step = 1 / 128
  let sum = 0
  for (let t = -3.5; t <= 3.5; t += step) {
    const x = 1 / (1 + Math.exp(-Math.PI * Math.sinh(t)))
    sum += at(x) * Math.PI * Math.cosh(t) * x * (1 - x)
  }
  return sum * step
}

/** E[(f / p)²] = ∫ f² / p. It is infinite where p dies away too much faster than f does. */
function meanSquare(setting: Setting): number {
  const { power: n, pdfPower: m, secondPeak, sampler } = setting
  const squareAt = (x: number): number => integrandAt(setting, x) ** 2
  if (sampler === 'mis') return integrate((x) => squareAt(x) / densityAt(setting, x))
  if (secondPeak === 0 || n === 0) return 2 * n - m + 1 > 1e-9 ? (n + 1) ** 2 / ((m + 1) * (2 * n - m + 1)) : Infinity
  if (m >= 1) return Infinity
  // The pole at 0 is taken out, and integrated by hand.
  return squareAt(0) / (1 - m * m) + integrate((x) => (squareAt(x) - squareAt(0)) / densityAt(setting, x))
}

/** Of one sample. The mean is 1. */
export const varianceOf = (setting: Setting): number => Math.max(0, meanSquare(setting) - 1)

/** The estimate's standard deviation. Stratifying takes away the variance between strata, and leaves that within them. */
export function errorOf(setting: Setting, variance: number, count: number): number {
  if (setting.sampler !== 'stratified') return Math.sqrt(variance / count)
  const areaBefore = (stratum: number): number => areaUpTo(setting, inverseCdf(setting.pdfPower, stratum / count))
  let between = 0
  for (let stratum = 0; stratum < count; stratum++)
    between += (count * (areaBefore(stratum + 1) - areaBefore(stratum)) - 1) ** 2 / count
  return Math.sqrt(Math.max(0, variance - between) / count)
}
