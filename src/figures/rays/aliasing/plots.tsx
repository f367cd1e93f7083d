import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, round, type Vec2 } from '#math'
import { Handle, Label } from '#stage'
import { Dots, Overlay, Path, Plot } from '#ui'
import type { definition } from './definition'
import { sinc, valueAt } from './model'

const CURVE_POINTS = 720
/** With more cycles than this, the drawn curve would itself alias, so a band stands for it. */
const MOST_CYCLES = 180

const trace = (end: number, height: (x: number) => number): Vec2[] =>
  Array.from({ length: CURVE_POINTS + 1 }, (_, index) => [
    (index * end) / CURVE_POINTS,
    height((index * end) / CURVE_POINTS),
  ])

const stems = (tips: Vec2[]): Vec2[] => tips.flatMap((tip): Vec2[] => [[tip[0], 0], tip])

export function SignalPlot({ main }: { main?: boolean }): ReactElement {
  const { params, result, labels, stop } = useFigure<typeof definition>()
  const { waves, filtered, reconstruct, duration } = result
  const samples = result.samples.map((value, index): Vec2 => [index / params.sampleRate, value])
  const isRebuilt = stop !== 'samples'
  const isBand = params.frequency * duration > MOST_CYCLES
  const band: Vec2[] = [
    [0, -1],
    [duration, -1],
    [duration, 1],
    [0, 1],
  ]
  return (
    <Plot
      main={main}
      description={labels.signalPlot}
      x={[0, duration]}
      y={[-1.7, 2]}
      xLabel={labels.time}
      yLabel={labels.signalTitle}
    >
      <Overlay>
        {isBand ? (
          <Path points={band} join="loop" tone="muted" width={0} fill={0.3} />
        ) : (
          <Path points={trace(duration, (time) => valueAt(waves, time))} tone="muted" opacity={0.75} />
        )}
        {params.prefilter === 'box' && !isBand && (
          <Path points={trace(duration, (time) => valueAt(filtered, time))} tone="normal" dashed />
        )}
        {isRebuilt && <Path points={trace(duration, reconstruct)} tone="result" width={3} />}
        <Path points={stems(samples)} join="pairs" tone="probe" opacity={0.5} />
        <Dots points={samples} tone="probe" radius={samples.length > 30 ? 3 : 4.5} />
        {!stop && (
          <Dots points={samples.slice(params.frame, params.frame + 1)} tone="probe" radius={9} fill={0} width={2} />
        )}
      </Overlay>
      {(['signal', 'samples', 'reconstructed'] as const).slice(0, isRebuilt ? 3 : 2).map((name, index) => (
        <Label
          key={name}
          at={[[0, 0.27, 0.58][index] * duration, 1.85]}
          tone={(['muted', 'probe', 'result'] as const)[index]}
        >
          {labels[name]}
        </Label>
      ))}
    </Plot>
  )
}

/** Sampling puts a copy of the spectrum around each multiple of the rate. Reconstruction keeps what its filter passes. */
export function SpectrumPlot(): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const { frequency, sampleRate: rate, reconstruction } = params
  // In fixed steps, so that the axis holds still under a dragged handle.
  const needed = Math.max(frequency, rate)
  const end = needed <= 26 ? 26 : needed <= 52 ? 52 : 10 ** Math.ceil(Math.log10(needed))
  const [own, aliases] = [result.filtered, result.folded].map((waves) =>
    waves
      .map(({ frequency: at, amplitude }): Vec2 => [Math.abs(at), Math.abs(amplitude)])
      .filter(([, height]) => height > 1e-9),
  )
  const multiples = Array.from({ length: Math.min(60, Math.ceil(end / rate) + 1) }, (_, index) => index * rate)
  const copies = aliases.flatMap(([at, height]) =>
    multiples.flatMap((centre): Vec2[] => [
      [centre - at, height],
      [centre + at, height],
    ]),
  )
  const shown = (tips: Vec2[]): Vec2[] => tips.filter(([at]) => at >= 0 && at <= end)
  const passed = (at: number): number =>
    reconstruction === 'ideal'
      ? Number(at <= rate / 2)
      : Math.abs(sinc(at / rate)) ** (reconstruction === 'linear' ? 2 : 1)
  const kept = shown(copies)
    .map(([at, height]): Vec2 => [at, height * passed(at)])
    .filter(([, height]) => height > 0.01)
  const hertz = (x: number, least: number): number => round(clamp(x, least, Math.min(end, 100_000)), 1)
  return (
    <Plot
      description={labels.spectrumPlot}
      x={[0, end]}
      y={[0, 1.9]}
      xLabel={labels.frequency}
      yLabel={labels.spectrumTitle}
    >
      <Overlay>
        <Path points={[[0, 0], ...trace(end, passed), [end, 0]]} join="loop" tone="result" width={0} fill={0.11} />
        <Path points={stems([[rate / 2, 1.3]])} tone="ink" dashed />
        <Path points={stems([[rate, 1.6]])} tone="probe" />
        <Path points={stems(shown(copies))} join="pairs" tone="probe" opacity={0.45} width={2} />
        <Path points={stems(shown(own))} join="pairs" tone="muted" width={3} />
        <Path points={stems(kept)} join="pairs" tone="result" width={3} />
        <Dots points={kept} tone="result" radius={4} />
      </Overlay>
      <Label at={[rate / 2, 1.3]} side="above">
        {labels.nyquist}
      </Label>
      <Handle
        name={labels.frequencyHandle}
        label="f"
        tone="muted"
        side="above-left"
        at={[frequency, Math.abs(result.waves[0].amplitude)]}
        valueText={short(frequency)}
        onMove={([x]) => set({ frequency: hertz(x, 0) })}
      />
      <Handle
        name={labels.rateHandle}
        label={labels.rate}
        tone="probe"
        at={[rate, 1.6]}
        valueText={short(rate)}
        onMove={([x]) => set({ sampleRate: hertz(x, 1) })}
      />
    </Plot>
  )
}
