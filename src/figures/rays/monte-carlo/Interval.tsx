import type { ReactElement, ReactNode } from 'react'
import { useFigure } from '#core'
import { clamp, rectangle, round, sweep, type Vec2, type Vec4 } from '#math'
import { Handle, Label, ProbeHandle, type Tone } from '#stage'
import { Dots, Overlay, Path, Plot, Steady } from '#ui'
import type { definition } from './definition'
import { densityAt, integrandAt, ramp } from './densities'
import { MOST_POWER } from './params'
import type { Sample } from './samplers'

/** More samples than this are only dots, and no more darts than this are drawn. */
const MOST_BARS = 256
export const MOST_DARTS = 2000

export const curveOf = (at: (x: number) => number): Vec2[] => sweep([0, 1], 120, (x) => [x, at(x)])

export const toneOf = ({ isMirrored }: Sample): Tone => (isMirrored ? 'reflected' : 'probe')

export const dotSizeFor = (count: number): number => clamp(22 / Math.sqrt(count), 1.5, 4)

/** A plot that holds the timeline is the main picture. */
interface PlotProps {
  timeline?: ReactNode
}

function useFrame(timeline: ReactNode): { main: boolean; x: Vec2; xLabel: string; padding: Vec4 } {
  const { domain } = useFigure<typeof definition>().params
  const main = timeline !== undefined
  return {
    main,
    x: [0, 1],
    xLabel: domain === 'interval' ? 'x' : 'x = cos θ',
    padding: [2, main ? 2 : 1.2, 2.7, 3],
  }
}

function SampleDots({ at, radius }: { at(sample: Sample): Vec2; radius?: number }): ReactElement[] {
  const { drawn } = useFigure<typeof definition>().result
  return (['probe', 'reflected'] as const).map((tone) => (
    <Dots
      key={tone}
      points={drawn.filter((one) => toneOf(one) === tone).map(at)}
      tone={tone}
      radius={radius ?? dotSizeFor(drawn.length)}
    />
  ))
}

/** Drags the top of a ramp, which is n + 1 high. */
function PowerHandle({ name }: { name: 'power' | 'pdfPower' }): ReactElement {
  const { params, labels, set, short } = useFigure<typeof definition>()
  const isDensity = name === 'pdfPower'
  const share = isDensity ? 1 : Math.max(params.secondPeak, 1 - params.secondPeak)
  return (
    <Handle
      name={labels[name]}
      label={isDensity ? 'p' : 'f'}
      tone={isDensity ? 'light' : 'ink'}
      side={isDensity ? 'below-left' : 'above-left'}
      at={[!isDensity && params.secondPeak >= 0.5 ? 0 : 1, share * (params[name] + 1)]}
      valueText={short(params[name])}
      keyStep={12}
      onMove={([, y]) => set({ [name]: round(clamp(y / share - 1, 0, MOST_POWER), 1) })}
    />
  )
}

/** Each sample is a bar f high and 1 / (N p) wide, so the bars' areas add up to the estimate. */
export function AreaPlot({ timeline }: PlotProps): ReactElement {
  const { params, result, labels, stop } = useFigure<typeof definition>()
  const { power, pdfPower, secondPeak, sampler, samples } = params
  const frame = useFrame(timeline)
  const f = (x: number): number => integrandAt(params, x)
  const barOf = ({ x }: Sample, index: number): Vec2[] => {
    const width = Math.min(1 / (samples * densityAt(params, x)), 1e3)
    // Even strata are their own bars. Any other that would stick out is slid back, so that all its area shows.
    const isStratum = sampler === 'stratified' && pdfPower === 0
    const left = isStratum ? index * width : clamp(x - width / 2, 0, Math.max(0, 1 - width))
    return rectangle([left, left + width], [0, f(x)])
  }
  const hasDensity = stop !== 'area'
  const highest = Math.max(3, (power + 1) * Math.max(secondPeak, 1 - secondPeak), pdfPower + 1)
  return (
    <Steady value={1.15 * highest}>
      {(top) => (
        <Plot {...frame} description={labels.area} y={[0, top]} yLabel="">
          <Overlay>
            <Path points={[[0, 0], ...curveOf(f), [1, 0]]} tone="muted" width={0} fill={0.13} />
            {samples <= MOST_BARS &&
              result.drawn.map((one, index) => (
                <Path
                  key={index}
                  points={barOf(one, index)}
                  join="loop"
                  tone={toneOf(one)}
                  width={samples > 64 ? 0 : 1}
                  fill={0.35}
                  opacity={0.75}
                />
              ))}
            {hasDensity && <Path points={curveOf((x) => ramp(pdfPower, x))} tone="light" width={3} />}
            {sampler === 'mis' && (
              <Path points={curveOf((x) => ramp(pdfPower, 1 - x))} tone="reflected" width={2} dashed />
            )}
            <Path points={curveOf(f)} width={3} />
            <SampleDots at={({ x }) => [x, f(x)]} />
          </Overlay>
          {sampler === 'mis' && (
            <Label at={[0.02, ramp(pdfPower, 0.98)]} tone="reflected">
              q
            </Label>
          )}
          <PowerHandle name="power" />
          {hasDensity && <PowerHandle name="pdfPower" />}
          {timeline}
        </Plot>
      )}
    </Steady>
  )
}

/** Uniform numbers go across to the CDF and down. Where it is steep, they land close together. */
function CdfPlot({ timeline }: PlotProps): ReactElement {
  const { params, result, labels, set, fixed } = useFigure<typeof definition>()
  const { pdfPower, sampler, samples, u } = params
  const { drawn, sample } = result
  const routeOf = (x: number, height: number): Vec2[] => [
    [0, height],
    [x, height],
    [x, 0],
  ]
  const strata = sampler === 'stratified' && samples <= 64 ? sweep([0, 1], samples, (edge) => edge) : []
  return (
    <Plot {...useFrame(timeline)} description={labels.cdf} y={[0, 1]} yLabel="u">
      <Overlay>
        {strata.map(
          (edge, index) =>
            index % 2 === 1 && (
              <Path
                key={index}
                points={rectangle([0, 1], [strata[index - 1], edge])}
                tone="muted"
                width={0}
                fill={0.14}
              />
            ),
        )}
        {drawn.slice(0, MOST_BARS).map((one, index) => (
          <Path
            key={index}
            points={routeOf(one.x, one.height)}
            tone={toneOf(one)}
            width={1}
            opacity={Math.min(0.45, 3 / Math.sqrt(samples))}
          />
        ))}
        <Path points={curveOf((x) => x ** (pdfPower + 1))} tone="light" width={3.5} />
        {sampler === 'mis' && (
          <Path points={curveOf((x) => 1 - (1 - x) ** (pdfPower + 1))} tone="reflected" width={3.5} />
        )}
        <SampleDots at={({ height }) => [0, height]} radius={2.5} />
        <SampleDots at={({ x }) => [x, 0]} />
        <Path points={routeOf(sample, u)} tone="probe" width={3.5} arrow />
      </Overlay>
      <Label at={[0.96, 0.96 ** (pdfPower + 1)]} tone="light" side="left">
        {labels.cdfName}
      </Label>
      {timeline && (
        <ProbeHandle
          name={labels.probe}
          at={[0, u]}
          side="above-right"
          valueText={`u = ${fixed(u)}`}
          onMove={([, y]) => set({ u: clamp(y, 0.01, 1) })}
        />
      )}
      {timeline}
    </Plot>
  )
}

function DartsPlot({ timeline }: PlotProps): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { pdfPower } = params
  const frame = useFrame(timeline)
  const radius = dotSizeFor(params.samples / 2)
  const density = curveOf((x) => ramp(pdfPower, x))
  return (
    <Steady value={1.15 * Math.max(4, pdfPower + 1)}>
      {(top) => (
        <Plot {...frame} description={labels.darts} y={[0, top]} yLabel="">
          <Overlay>
            <Path points={rectangle([0, 1], [0, pdfPower + 1])} join="loop" tone="muted" dashed />
            <Path points={[[0, 0], ...density, [1, 0]]} tone="light" width={0} fill={0.18} />
            <Dots points={result.rejected.slice(0, MOST_DARTS)} tone="muted" radius={0.75 * radius} opacity={0.55} />
            <Path points={density} tone="light" width={3} />
            <SampleDots at={({ x, height }) => [x, height]} radius={radius} />
          </Overlay>
          <PowerHandle name="pdfPower" />
          {timeline}
        </Plot>
      )}
    </Steady>
  )
}

/** How the chosen sampler makes its samples. */
export function SamplingPlot(props: PlotProps): ReactElement {
  return useFigure<typeof definition>().params.sampler === 'rejection' ? (
    <DartsPlot {...props} />
  ) : (
    <CdfPlot {...props} />
  )
}
