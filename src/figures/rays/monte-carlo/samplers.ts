import { randomStream, type Vec2 } from '#math'
import { contributionAt, inverseCdf, ramp } from './densities'
import type { Setting } from './params'

export interface Sample {
  x: number
  /** What made it: the uniform number that went through the CDF, or the height of the dart. */
  height: number
  /** Whether MIS drew it from q. */
  isMirrored?: boolean
  /** f / p. */
  contribution: number
}

/** Exactly `count` samples, and the darts that rejection threw away. Unless stratified, more samples only add to them. */
export function drawSamples(setting: Setting, count: number, seed: number): { drawn: Sample[]; rejected: Vec2[] } {
  const { sampler, pdfPower } = setting
  const stream = randomStream(seed)
  // Never 0, where the density may be 0 too.
  const random = (): number => stream() + 2 ** -25
  const drawn: Sample[] = []
  const rejected: Vec2[] = []
  const keep = (x: number, height: number, isMirrored = false): void =>
    void drawn.push({ x, height, isMirrored, contribution: contributionAt(setting, x) })

  while (drawn.length < count) {
    if (sampler === 'rejection') {
      const x = random()
      const height = random() * ramp(pdfPower, 1)
      if (height < ramp(pdfPower, x)) keep(x, height)
      else rejected.push([x, height])
    } else {
      const u = sampler === 'stratified' ? (drawn.length + random()) / count : random()
      if (sampler === 'mis' && random() < 0.5) keep(1 - inverseCdf(pdfPower, 1 - u), u, true)
      else keep(inverseCdf(pdfPower, u), u)
    }
  }
  return { drawn, rejected }
}

export const estimateOf = (drawn: Sample[]): number =>
  drawn.reduce((sum, { contribution }) => sum + contribution, 0) / drawn.length
