import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { cssColor, rectangle, sweep, type Vec2, type Vec3 } from '#math'
import { Label } from '#stage'
import {
  Aside,
  Formula,
  Headline,
  Overlay,
  Path,
  Plot,
  Readout,
  Section,
  Segment,
  Swatch,
  tex,
  Value,
  Verdict,
} from '#ui'
import type { definition } from './definition'
import { patternAt } from './model'
import { rampAt } from './ramps'

const FORMULAS = {
  ramp: tex`v = (y + 1) / 2`,
  stripes: tex`v = \tfrac12 + \tfrac12 \sin 2\pi (\val{f}\,x)`,
  threshold: tex`v = [\,\operatorname{noise}(\val{f}\,P) > \val{threshold}\,]`,
  turbulence: tex`v = T = \textstyle\sum_i |\operatorname{noise}(2^i \cdot \val{f}\,P)| / 2^i`,
  wood: tex`v = \operatorname{frac}(\val{f}\,(x^2 + z^2)^{1/2} + \val{a}\,T)`,
  marble: tex`v = \tfrac12 + \tfrac12 \sin 2\pi (\val{f}\,x + \val{a}\,T)`,
}

const BANDS = 48
const STRIP: Vec2 = [1.06, 1.3]

/** From the probe to its value, and from the value to its colour. */
export function Working(): ReactElement {
  const { params, result, labels, fixed, short, tuple } = useFigure<typeof definition>()
  const { pattern } = params
  const { point, value, noise, color } = result
  const axis = pattern === 'ramp' ? 1 : 0
  const curve = sweep([-1, 1], 240, (at): Vec2 => [
    at,
    patternAt(point.map((own, index) => (index === axis ? at : own)) as Vec3, params).value,
  ])
  return (
    <>
      <Headline>
        P = {tuple(point)} → v = <Value tone="probe">{fixed(value)}</Value> → <Swatch srgb={color} />
      </Headline>
      <Aside>
        <Section title={labels.plotTitle} grow={1}>
          <Plot
            description={labels.plot}
            x={[-1, STRIP[1]]}
            y={[0, 1]}
            xLabel={'xy'[axis]}
            yLabel="v"
            xTicks={[-1, 0, 1]}
          >
            <Overlay>
              {sweep([0, 1 - 1 / BANDS], BANDS - 1, (low) => (
                <Path
                  key={low}
                  points={rectangle(STRIP, [low, low + 1 / BANDS])}
                  join="loop"
                  color={cssColor(rampAt(pattern, low + 0.5 / BANDS))}
                  fill={1}
                />
              ))}
              <Path points={curve} tone="muted" />
              <Segment from={[point[axis], value]} to={[STRIP[0], value]} tone="probe" width={2} arrow />
            </Overlay>
            <Label dot at={[point[axis], value]} tone="probe" side="left">
              P
            </Label>
          </Plot>
        </Section>
        <Section title={labels.atProbe}>
          <Readout label="(x, y, z)">{tuple(point)}</Readout>
          {noise !== null && (
            <Readout label={pattern === 'threshold' ? labels.noise : labels.turbulence}>{fixed(noise, 3)}</Readout>
          )}
          <Formula
            of={FORMULAS[pattern]}
            values={{ f: short(params.frequency), a: short(params.amount), threshold: short(params.threshold) }}
          />
          <Verdict>
            <Readout label="v" tone="probe">
              {fixed(value, 3)}
            </Readout>
            <Readout label={labels.color}>
              <Swatch srgb={color} />
              {tuple(color)}
            </Readout>
          </Verdict>
        </Section>
      </Aside>
    </>
  )
}
