import { radians, round } from '#math'
import type { Params } from './params'

/** amplitude × cos(2π × frequency × t + phase) */
export interface Wave {
  frequency: number
  amplitude: number
  phase: number
}

const HARMONICS = [1, 3, 5, 7, 9, 11, 13, 15]
const MOST_SAMPLES = 60

export const valueAt = (waves: Wave[], time: number): number =>
  waves.reduce(
    (sum, { frequency, amplitude, phase }) => sum + amplitude * Math.cos(2 * Math.PI * frequency * time + phase),
    0,
  )

/** The frequency nearest zero that gives the same samples. If it is negative, the wave seems to run backwards. */
const fold = (frequency: number, rate: number): number => round(frequency - rate * Math.ceil(frequency / rate - 0.5), 9)

export const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x))

function prefilterGain({ prefilter, sampleRate }: Params, frequency: number): number {
  if (prefilter === 'box') return sinc(frequency / sampleRate)
  return prefilter === 'ideal' && frequency >= sampleRate / 2 ? 0 : 1
}

export function model(params: Params) {
  const { frequency, sampleRate, signal, reconstruction, spokes } = params
  const waves = (signal === 'sine' ? [1] : HARMONICS).map((n, index): Wave => ({
    frequency: n * frequency,
    amplitude: signal === 'sine' ? 1 : ((index % 2 ? -1 : 1) * 4) / (Math.PI * n),
    phase: n * radians(params.phase),
  }))
  const filtered = waves.map((wave) => ({ ...wave, amplitude: wave.amplitude * prefilterGain(params, wave.frequency) }))
  const sampleAt = (index: number): number => valueAt(filtered, index / sampleRate)
  // The sum of sincs over all samples is the one signal below the Nyquist frequency that passes through them.
  const folded = filtered.map(({ amplitude, phase, frequency: own }): Wave => {
    const alias = fold(own, sampleRate)
    // At that frequency itself, the samples miss the sine part altogether.
    const isAtLimit = Math.abs(alias - sampleRate / 2) < 1e-9
    return isAtLimit
      ? { frequency: alias, amplitude: amplitude * Math.cos(phase), phase: 0 }
      : { frequency: alias, amplitude, phase }
  })
  const reconstruct = (time: number): number => {
    const at = time * sampleRate
    if (reconstruction === 'ideal') return valueAt(folded, time)
    if (reconstruction === 'nearest') return sampleAt(Math.round(at))
    return sampleAt(Math.floor(at)) * (1 - (at % 1)) + sampleAt(Math.floor(at) + 1) * (at % 1)
  }

  // One second, unless that would hold too few samples or too many to draw.
  const duration = Math.min(Math.max(1, 4 / sampleRate), MOST_SAMPLES / sampleRate)
  const samples = Array.from({ length: Math.floor(duration * sampleRate + 1e-9) + 1 }, (_, index) => sampleAt(index))
  const nyquistFrequency = sampleRate / 2
  // A prefilter blurs the wheel. Where it takes out the spokes' frequency, nothing is left to seem to turn.
  const spokeContrast = round(Math.abs(prefilterGain(params, frequency)), 9)
  return {
    waves,
    filtered,
    folded,
    reconstruct,
    duration,
    samples,
    nyquistFrequency,
    aliasFrequency: Math.abs(fold(frequency, sampleRate)),
    aliased: filtered.some((wave) => wave.frequency >= nyquistFrequency && Math.abs(wave.amplitude) > 1e-9),
    spokeContrast,
    apparentTurns: spokeContrast > 0 ? fold(frequency, sampleRate) / spokes : 0,
  }
}

export type Result = ReturnType<typeof model>
