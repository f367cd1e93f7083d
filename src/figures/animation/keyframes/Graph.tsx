import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { clamp, round, type Vec2 } from '#math'
import { Handle } from '#stage'
import { Dots, Overlay, Plot, Path, Segment, Steady } from '#ui'
import type { definition } from './definition'
import { haveOwnTimes, MOST_KEYS, params as specs } from './params'

/** The graph editor: the value against time, with a handle on each key. */
export function Graph(): ReactElement {
  const { params, result, labels, stop, set } = useFigure<typeof definition>()
  const { keys, interpolation } = params
  const { curve, span, value, momentAt } = result
  const heights = curve.map((moment) => moment.value)
  const lowest = Math.min(0, ...heights)
  const highest = Math.max(...heights, lowest + 1)
  const range: Vec2 = [lowest - 0.08 * (highest - lowest), highest + 0.12 * (highest - lowest)]
  const now = clamp(params.time, ...span)
  function setKeys(wanted: Vec2[]): void {
    const next = wanted.map((key) => key.map((one) => clamp(one, specs.keys.min, specs.keys.max)) as Vec2)
    if (haveOwnTimes(next) && next.length <= MOST_KEYS) set({ keys: next })
  }
  function tangentAt([time, height]: Vec2): Vec2[] {
    const { velocity } = momentAt(time)
    // Of one length in the picture, however steep.
    const reach = 0.1 / Math.hypot(1 / (span[1] - span[0]), velocity / (range[1] - range[0]))
    return [-reach, reach].map((side) => [time + side, height + side * velocity])
  }
  const inner = keys.filter(([time]) => time > span[0] && time < span[1])

  return (
    <Steady value={{ x: span, y: range }}>
      {({ x, y }) => (
        <Plot
          description={labels.graph}
          x={x}
          y={y}
          xLabel={labels.timeAxis}
          yLabel={labels.valueAxis}
          onPick={([time, height]) => setKeys([...keys, [round(time, 2), round(height, 2)]])}
        >
          {stop !== 'poses' && (
            <Overlay>
              <Path
                points={[
                  [x[0], 0],
                  [x[1], 0],
                ]}
                tone="shadow"
                width={2.5}
                opacity={0.6}
              />
              {['catmull-rom', 'ease'].includes(interpolation) && (
                <Path points={inner.flatMap(tangentAt)} join="pairs" tone="light" width={2.5} />
              )}
              <Path points={curve.map((moment): Vec2 => [moment.time, moment.value])} width={3} />
              <Segment from={[now, y[0]]} to={[now, y[1]]} tone="probe" dashed />
              <Dots points={[[now, value]]} tone="probe" radius={7} />
            </Overlay>
          )}
          {keys.map((key, index) => (
            <Handle
              key={index}
              name={fill(labels.key, { n: index + 1 })}
              label={null}
              tone="light"
              small={keys.length > 6}
              at={key}
              onMove={([time, height]) => setKeys(keys.with(index, [time, height]))}
              onRemove={keys.length > 2 ? () => setKeys(keys.toSpliced(index, 1)) : undefined}
            />
          ))}
        </Plot>
      )}
    </Steady>
  )
}
