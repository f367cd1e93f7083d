import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import type { Vec2 } from '#math'
import { Handle, Label } from '#stage'
import {
  Aside,
  Beside,
  Diagram,
  Dots,
  Headline,
  Overlay,
  Path,
  Pictures,
  Readout,
  Section,
  Steady,
  Timeline,
  Value,
} from '#ui'
import { asControl, ControlPoints, nameOf, placesOf, toneOf, withPoint } from './ControlPoints'
import type { definition } from './definition'
import { Comb, Construction, Hull, Spacing } from './guides'
import { degreeOf } from './params'
import { WeightedSum, WeightPlot } from './Weights'

/** The smallest box round the points, and its longer side. */
function regionAround(points: Vec2[]): { x: Vec2; y: Vec2; size: number } {
  const [x, y] = [0, 1].map((axis): Vec2 => {
    const values = points.map((point) => point[axis])
    return [Math.min(...values), Math.max(...values)]
  })
  return { x, y, size: Math.max(x[1] - x[0], y[1] - y[0]) || 1 }
}

function Drawing({ size }: { size: number }): ReactElement {
  const { params, result, labels, stepIndex, stop, set, fixed } = useFigure<typeof definition>()
  const { display, t } = params
  const { samples, curve, point } = result
  const isUnfinished = display === 'construction' && stepIndex + 1 < degreeOf(params)
  const distanceTo = ([x, y]: number[], index: number): number =>
    Math.hypot(samples[index].point[0] - x, samples[index].point[1] - y)
  const moveAlong = (to: number[]): void => {
    const nearest = samples.reduce((best, _, index) => (distanceTo(to, index) < distanceTo(to, best) ? index : best), 0)
    set({ t: Math.round(samples[nearest].t * 100) / 100 })
  }
  return (
    <>
      <Overlay>
        {display === 'hull' && <Hull />}
        {display === 'curvature' && <Comb />}
        <Path points={samples.map((sample) => sample.point)} width={4} opacity={isUnfinished ? 0.2 : 1} />
        <Dots points={curve.pieces.slice(1).map(({ from }) => curve.sampleAt(from).point)} radius={4.5} />
        {display === 'construction' && <Construction />}
        {display === 'spacing' && <Spacing size={size} />}
      </Overlay>
      <ControlPoints />
      {display === 'spacing' && (
        <Label dot at={result.atShare(t).point} tone="result" side="above">
          Q
        </Label>
      )}
      {!isUnfinished && stop !== 'pull' && (
        <Handle
          name={labels.probe}
          label="P"
          tone="probe"
          side="below"
          at={point}
          decimals={6}
          keyStep={14}
          valueText={`t = ${fixed(t)}`}
          onMove={moveAlong}
        />
      )}
      <Timeline
        label="t"
        prefix="t = "
        at={t}
        to={1}
        step={0.01}
        stride={0.05}
        seconds={4}
        onChange={(to) => set({ t: to })}
      />
    </>
  )
}

function Numbers(): ReactElement {
  const { params, result, labels, fixed, tuple } = useFigure<typeof definition>()
  const { point, tangent, length, travelled, weights } = result
  const curvature = result.curvature === null ? '–' : fixed(result.curvature, 3)
  const share = (part: number): string => fill(labels.percent, { value: fixed(100 * part, 0) })
  return (
    <>
      <Headline>
        {params.display === 'spacing' ? (
          <>
            {labels.covered} <Value tone="probe">P {share(travelled / (length || 1))}</Value>,{' '}
            <Value tone="result">Q {share(params.t)}</Value>
          </>
        ) : params.display === 'curvature' ? (
          <>
            {labels.tangent} <Value tone="probe">{tuple(tangent, 1)}</Value> · {labels.curvature}{' '}
            <Value tone="result">{curvature}</Value>
          </>
        ) : (
          <WeightedSum />
        )}
      </Headline>
      <Aside>
        <Section title={labels.atProbe}>
          <Readout label="P(t)" tone="probe">
            {tuple(point, 3)}
          </Readout>
          <Readout label={`${labels.tangent}, P′(t)`}>{tuple(tangent, 3)}</Readout>
          <Readout label={labels.curvature} tone="result">
            {curvature}
          </Readout>
          <Readout label={labels.length}>{`${fixed(travelled, 3)} / ${fixed(length, 3)}`}</Readout>
          <Readout label={labels.degree}>{degreeOf(params)}</Readout>
        </Section>
        <Section title="P(t) = Σ Bᵢ(t) Pᵢ">
          {params.points.map((control, index) => (
            <Readout key={index} label={`${nameOf(params, index)} = ${tuple(control)}`} tone={toneOf(index)}>
              × {fixed(weights[index], 4)}
            </Readout>
          ))}
        </Section>
      </Aside>
    </>
  )
}

export function View(): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const region = regionAround([...placesOf(params, result.curve.controls), ...result.curve.controls])
  const addPoint = (at: Vec2): void => set(withPoint(params, asControl(at)))
  return (
    <>
      <Pictures>
        <Steady value={region}>
          {({ x, y, size }) => (
            <Diagram main description={labels.picture} x={x} y={y} padding={[3, 2.5, 3, 2.5]} onPick={addPoint}>
              <Drawing size={size} />
            </Diagram>
          )}
        </Steady>
        {params.display === 'weights' && (
          <Beside>
            <WeightPlot />
          </Beside>
        )}
      </Pictures>
      <Numbers />
    </>
  )
}
