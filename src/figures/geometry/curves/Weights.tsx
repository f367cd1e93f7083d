import { Fragment, type ReactElement } from 'react'
import { useFigure } from '#core'
import type { Vec2 } from '#math'
import { Handle } from '#stage'
import { Dots, Overlay, Path, Plot, Value } from '#ui'
import { nameOf, toneOf } from './ControlPoints'
import type { definition } from './definition'

/** A longer sum would not fit the headline. */
const MOST_TERMS = 5

/** The basis functions: each point's weight, against t. */
export function WeightPlot(): ReactElement {
  const { params, result, labels, set, fixed } = useFigure<typeof definition>()
  const { t, points } = params
  const rows = result.samples.map((sample) => result.curve.weightsAt(sample.t, sample.span))
  const y: Vec2 = [Math.min(0, ...rows.flat()), Math.max(1, ...rows.flat())]
  return (
    <Plot description={labels.plot} x={[0, 1]} y={y} xLabel="t" yLabel={labels.weight}>
      <Overlay>
        <Path
          points={[
            [t, y[0]],
            [t, y[1]],
          ]}
          tone="probe"
          dashed
        />
        {points.map((_, index) => (
          <g key={index}>
            <Path
              points={rows.map((row, at): Vec2 => [result.samples[at].t, row[index]])}
              tone={toneOf(index)}
              width={2.5}
            />
            <Dots points={[[t, result.weights[index]]]} tone={toneOf(index)} radius={4.5} />
          </g>
        ))}
      </Overlay>
      <Handle
        name="t"
        label={null}
        tone="probe"
        at={[t, y[1]]}
        valueText={fixed(t)}
        onMove={([to]) => set({ t: Math.min(1, Math.max(0, to)) })}
      />
    </Plot>
  )
}

/** P as the weighted sum of the points that have a say in it. */
export function WeightedSum(): ReactElement {
  const { params, result, fixed, tuple } = useFigure<typeof definition>()
  const terms = [...result.weights.entries()].filter(([, weight]) => Math.abs(weight) >= 0.005)
  return (
    <>
      <Value tone="probe">P</Value> = {terms.length > MOST_TERMS && tuple(result.point)}
      {terms.length <= MOST_TERMS &&
        terms.map(([index, weight], at) => (
          <Fragment key={index}>
            {weight < 0 ? ' − ' : at > 0 && ' + '}
            <Value tone={toneOf(index)}>{`${fixed(Math.abs(weight))}\u00a0${nameOf(params, index)}`}</Value>
          </Fragment>
        ))}
    </>
  )
}
