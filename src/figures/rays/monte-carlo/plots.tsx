import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, rectangle, sweep, type Vec2 } from '#math'
import { Label, type Tone } from '#stage'
import { ErrorPlot, Overlay, Path, Plot, Segment } from '#ui'
import type { definition } from './definition'
import { densityAt } from './densities'
import { curveOf } from './Interval'
import type { Setting } from './params'
import { drawSamples, estimateOf } from './samplers'
import { errorOf, varianceOf } from './variance'

const BINS = 10

/** From 1 to `most`, about evenly on a logarithmic axis. */
const countsUpTo = (most: number): number[] => [
  ...new Set(sweep([0, Math.log2(most)], 90, (power) => Math.round(2 ** power))),
]

/** The estimate as samples are added, in a band of one standard error about the true value. */
export function Convergence({ most }: { most: number }): ReactElement {
  const { params, result, labels, short } = useFigure<typeof definition>()
  const { power, pdfPower, secondPeak, sampler, samples, seed } = params
  const history = useMemo(() => {
    const setting = { power, pdfPower, secondPeak, sampler }
    const variance = varianceOf(setting)
    const { drawn } = drawSamples(setting, most, seed)
    return countsUpTo(most).map((count) => ({
      count,
      estimate: estimateOf(sampler === 'stratified' ? drawSamples(setting, count, seed).drawn : drawn.slice(0, count)),
      error: errorOf(setting, variance, count),
    }))
  }, [power, pdfPower, secondPeak, sampler, seed, most])
  const at = (count: number, value: number): Vec2 => [Math.log2(count), clamp(value, 0, 2)]
  const [above, below] = [1, -1].map((side) => history.map(({ count, error }) => at(count, 1 + side * error)))
  const now = at(samples, result.estimate)
  const soFar = history.filter(({ count }) => count < samples).map(({ count, estimate }) => at(count, estimate))
  const last = Math.log2(most)
  return (
    <Plot
      description={labels.convergence}
      x={[0, last]}
      y={[0, 2]}
      xLabel={labels.samples}
      yLabel={labels.estimate}
      xTicks={[0, 4, 8, 12].filter((tick) => tick <= last)}
      xTick={(tick) => short(2 ** tick)}
    >
      <Overlay>
        {result.variance !== null && (
          <Path points={[...above, ...below.toReversed()]} tone="result" width={0} fill={0.13} />
        )}
        <Segment from={[0, 1]} to={[last, 1]} dashed />
        <Path points={[...soFar, now]} tone="result" width={2.5} />
      </Overlay>
      <Label dot at={now} tone="result" />
    </Plot>
  )
}

/** Where the samples fell, against the density that they should follow. */
export function Histogram(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const heights = Array<number>(BINS).fill(0)
  for (const { x } of result.drawn) heights[Math.min(BINS - 1, Math.floor(x * BINS))] += BINS / params.samples
  const top = 1.1 * Math.max(2, densityAt(params, 1), ...heights)
  return (
    <Plot description={labels.histogram} x={[0, 1]} y={[0, top]} xLabel="x" yLabel={labels.density}>
      <Overlay>
        {heights.map((height, bin) => (
          <Path
            key={bin}
            points={rectangle([bin / BINS, (bin + 1) / BINS], [0, height])}
            join="loop"
            tone="probe"
            width={1}
            fill={0.3}
          />
        ))}
        <Path points={curveOf((x) => densityAt(params, x))} tone="light" width={3} />
      </Overlay>
    </Plot>
  )
}

/** The exact standard error of each way of sampling, where it is finite. */
export function Errors(): ReactElement {
  const { params, labels } = useFigure<typeof definition>()
  const chosen = params.sampler === 'rejection' ? 'inverse-cdf' : params.sampler
  const plain: Setting = { ...params, sampler: 'inverse-cdf' }
  const ways: { label: string; tone: Tone; setting: Setting }[] = [
    { label: labels.uniform, tone: 'eye', setting: { ...plain, pdfPower: 0 } },
    { label: params.pdfPower > 0 ? labels.byDensity : labels.uniform, tone: 'light', setting: plain },
    chosen === 'mis'
      ? { label: 'MIS', tone: 'reflected', setting: params }
      : { label: labels.stratified, tone: 'normal', setting: { ...params, sampler: 'stratified' } },
  ]
  const curves = ways.slice(params.pdfPower > 0 ? 0 : 1).map(({ label, tone, setting }) => {
    const variance = varianceOf(setting)
    const counts = Number.isFinite(variance) ? [1, 2, 4, 8, 16, 32, 64] : []
    const isChosen = setting.sampler === chosen && setting.pdfPower === params.pdfPower
    return { label, tone, isChosen, points: counts.map((count): Vec2 => [count, errorOf(setting, variance, count)]) }
  })
  return <ErrorPlot description={labels.errors} xLabel={labels.samples} yLabel={labels.standardError} curves={curves} />
}
