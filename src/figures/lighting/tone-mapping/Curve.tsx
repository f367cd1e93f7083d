import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { clamp, sweep, type Vec2 } from '#math'
import {
  Aside,
  ColorValue,
  Dots,
  Formula,
  Headline,
  Note,
  Overlay,
  Path,
  Plot,
  Readout,
  Section,
  tex,
  Value,
  Verdict,
} from '#ui'
import type { definition } from './definition'
import { CURVES } from './model'
import type { Params } from './params'

const STOPS: Vec2 = [-8, 6]
const BINS_PER_STOP = 3
const CHANNEL_TONES = ['x', 'y', 'z'] as const

const FORMULAS = {
  clamp: tex`\min(x, 1)`,
  reinhard: tex`x / (1 + x)`,
  filmic: tex`\mathrm{ACES}(x)`,
}

/** The outline of the exposed image's histogram, with its tallest bar at 0.6. */
function histogram(stops: number[], scale: number): Vec2[] {
  const counts = Array<number>((STOPS[1] - STOPS[0]) * BINS_PER_STOP).fill(0)
  for (const stop of stops)
    counts[clamp(Math.floor((stop + Math.log2(scale) - STOPS[0]) * BINS_PER_STOP), 0, counts.length - 1)]++
  const tallest = Math.max(...counts)
  const tops = counts.flatMap((count, bin) =>
    [bin, bin + 1].map((edge): Vec2 => [STOPS[0] + edge / BINS_PER_STOP, (0.6 * count) / tallest]),
  )
  return [[STOPS[0], 0], ...tops, [STOPS[1], 0]]
}

/** The curve over the histogram, with the probed pixel's three channels. */
export function Curve(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const curve = (operator: Params['operator']): Vec2[] =>
    sweep(STOPS, 112, (stop) => [stop, CURVES[operator](2 ** stop) ** (1 / params.gamma)])
  return (
    <Plot
      description={labels.curve}
      x={STOPS}
      y={[0, 1]}
      xLabel="log₂ x"
      yLabel={labels.pixelValue}
      xTicks={[-5, 0, 5]}
      padding={[2, 1.2, 3.6, 3]}
    >
      <span className="gfx-corner gfx-bottom-left gfx-picture-title">{labels.curveTitle}</span>
      <Overlay>
        <Path points={histogram(result.stops, result.scale)} tone="muted" fill={0.3} width={0} />
        {params.compare && <Path points={curve('clamp')} tone="muted" dashed />}
        <Path points={curve(params.operator)} tone="result" width={2.5} />
        {CHANNEL_TONES.map((tone, channel) => (
          <Dots
            key={tone}
            points={[[clamp(Math.log2(result.exposed[channel]), ...STOPS), result.color[channel]]]}
            tone={tone}
            radius={4}
          />
        ))}
      </Overlay>
    </Plot>
  )
}

/** The probed pixel's way to the screen. The headline follows its strongest channel. */
export function Working(): ReactElement {
  const { params, result, labels, fixed, short } = useFigure<typeof definition>()
  const numbers = (of: number[]): string => of.map((channel) => fixed(channel, channel < 10 ? 2 : 0)).join(' ')
  const channel = result.exposed.indexOf(Math.max(...result.exposed))
  return (
    <>
      <Headline>
        x = <Value tone={CHANNEL_TONES[channel]}>{numbers([result.exposed[channel]])}</Value> → {labels[result.probed]}{' '}
        <Value tone="result">{fixed(result.mapped[channel])}</Value> → {labels.screen}{' '}
        <b>{fixed(result.color[channel])}</b>
      </Headline>
      <Aside>
        <Section title={labels.atProbe}>
          <Readout label={labels.radiance}>{numbers(result.radiance)}</Readout>
          <Readout label={fill(labels.exposed, { scale: short(result.scale, 3) })}>{numbers(result.exposed)}</Readout>
          <Readout label={<Formula of={FORMULAS[result.probed]} />} tone="result">
            {numbers(result.mapped)}
          </Readout>
          <Verdict>
            <Readout label={fill(labels.encoded, { gamma: short(params.gamma) })}>
              <ColorValue of={result.color} swatch={result.color} />
            </Readout>
          </Verdict>
          <Note>
            {fill(labels.range, { stops: fixed(result.dynamicRange, 0), percent: fixed(100 * result.clippedShare, 0) })}
          </Note>
        </Section>
      </Aside>
    </>
  )
}
