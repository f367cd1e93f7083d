import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { clamp, type Vec2 } from '#math'
import { Label, type Side } from '#stage'
import { Diagram, Dots, Overlay, Path, Plot, Segment, Text } from '#ui'
import type { definition } from './definition'
import type { Test } from './model'
import { SLAB_TONES } from './Shape'

/** From the least to the greatest, with a margin. */
function rangeOf(values: number[], margin: number): Vec2 {
  const finite = values.filter((value) => Math.abs(value) < 1e7)
  const low = Math.min(...finite)
  const high = Math.max(...finite)
  return [low - margin * (high - low || 1), high + margin * (high - low || 1)]
}

/** A function of t whose zeros are the hits. */
function Zeros({
  title,
  of,
  zeros,
  around,
}: {
  title: string
  of(t: number): number
  zeros: number[]
  around: number
}): ReactElement {
  const { labels } = useFigure<typeof definition>()
  const x = rangeOf([0, 1, around, ...zeros], 0.12)
  const curve = Array.from({ length: 49 }, (_, index) => x[0] + ((x[1] - x[0]) * index) / 48).map((t): Vec2 => [
    t,
    clamp(of(t), -9e6, 9e6),
  ])
  return (
    <Plot
      description={labels.zeros}
      x={x}
      y={rangeOf([0, ...curve.map(([, height]) => height)], 0.1)}
      xLabel="t"
      yLabel={title}
    >
      <Overlay>
        <Path points={x.map((t): Vec2 => [t, 0])} tone="ink" />
        <Path points={curve} tone="normal" width={2.5} />
        <Dots points={zeros.map((t): Vec2 => [t, 0])} tone="result" radius={4.5} />
      </Overlay>
    </Plot>
  )
}

function InPlane({
  title,
  outline,
  point,
  crossings,
  marks = {},
}: {
  title: string
  outline: Vec2[]
  point?: Vec2
  crossings?: Vec2[]
  /** Words for corners of the outline, by index. */
  marks?: Record<number, [text: string, side: Side]>
}): ReactElement {
  const { labels } = useFigure<typeof definition>()
  const [x, y] = [0, 1].map((axis) =>
    rangeOf(
      [...outline, ...(point ? [point] : [])].map((corner) => corner[axis]),
      0.06,
    ),
  )
  return (
    <Diagram
      title={title}
      description={labels.inPlane}
      x={x}
      y={y}
      padding={crossings ? [2.4, 1, 0.6, 1] : [2.6, 2, 1.6, 2]}
    >
      <Overlay>
        <Path points={outline} join="loop" tone="normal" width={2} fill={0.13} />
        {point && crossings && <Path points={[point, [x[1], point[1]]]} tone="probe" width={2} arrow />}
        <Dots points={crossings ?? []} tone="probe" radius={4} />
        <Dots points={point ? [point] : []} tone="result" radius={5} />
      </Overlay>
      {Object.entries(marks).map(([corner, [text, side]]) => (
        <Label key={corner} at={outline[Number(corner)]} tone="normal" side={side}>
          {text}
        </Label>
      ))}
    </Diagram>
  )
}

/** A bar for each slab or plane so far, and the band that all of them share. */
function Spans({ spans, near, far }: Extract<Test, { kind: 'spans' }>): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const all = result.test.kind === 'spans' ? result.test.spans : spans
  // A plane that is nearly parallel to the ray is met far away, and must not squeeze the rest.
  const limit = 3 * Math.max(1, ...[near, far].filter(isFinite).map(Math.abs))
  const x = rangeOf([0, 1, ...all.flat().filter((t) => Math.abs(t) <= limit)], 0.12)
  const within = (t: number): number => clamp(t, ...x)

  const bottom = -all.length - 0.6
  return (
    <Plot description={labels.spans} x={x} y={[bottom, -0.4]} xLabel="t" yLabel={labels.spansTitle} yTick={() => ''}>
      <Overlay>
        {/* Every row is named, which the ticks of a short plot would not do. */}
        {all.map((_, index) => (
          <Text key={index} at={[x[0], -index - 1]} anchor="end" shift={[-0.5, 0]} tone="muted">
            {params.shape === 'box' ? 'xyz'[index] : index + 1}
          </Text>
        ))}
        {near <= far && (
          <Path
            points={[
              [within(near), bottom],
              [within(far), bottom],
              [within(far), -0.4],
              [within(near), -0.4],
            ]}
            join="loop"
            tone="result"
            fill={0.15}
          />
        )}
        {spans.map(([enter, leave], index) => {
          const tone = params.shape === 'box' ? SLAB_TONES[index] : index === spans.length - 1 ? 'reflected' : 'muted'
          return (
            enter <= leave &&
            leave > x[0] &&
            enter < x[1] && (
              <Segment
                key={index}
                from={[within(enter), -index - 1]}
                to={[within(leave), -index - 1]}
                tone={tone}
                width={5}
              />
            )
          )
        })}
      </Overlay>
    </Plot>
  )
}

/** The test's own space: t, or the two coordinates in which inside is decided. */
export function Sketch({ test }: { test: Test }): ReactElement {
  const { labels } = useFigure<typeof definition>()
  const zeros = test.t === undefined ? [] : [test.t]
  switch (test.kind) {
    case 'sphere':
      return (
        <Zeros
          title="at² + bt + c"
          of={(t) => (test.a * t + test.b) * t + test.c}
          zeros={test.roots}
          around={-test.b / (test.a || 1)}
        />
      )
    case 'plane':
      return <Zeros title="n · (o + td) + D" of={(t) => test.height + t * test.slope} zeros={zeros} around={3} />
    case 'segment': {
      const point: Vec2 | undefined = test.s === undefined ? undefined : [test.t!, test.s]
      const end = Math.max(3, Math.min(1e3, 1.3 * (test.t ?? 0)))
      return (
        <InPlane
          title={labels.segmentTitle}
          outline={[
            [0, 0],
            [end, 0],
            [end, 1],
            [0, 1],
          ]}
          point={point}
          marks={{ 0: ['s = 0: A', 'below-right'], 3: ['s = 1: B', 'above-right'] }}
        />
      )
    }
    case 'moller-trumbore':
      return (
        <InPlane
          title={labels.uvTitle}
          outline={[
            [0, 0],
            [1, 0],
            [0, 1],
          ]}
          point={test.uv}
          marks={{ 0: ['A', 'left'], 1: ['B: u = 1', 'below'], 2: ['C: v = 1', 'right'] }}
        />
      )
    case 'projection':
      return (
        <InPlane
          title={fill(labels.droppedTitle, { axis: 'xyz'[test.dropped] })}
          outline={test.outline}
          point={test.flat}
          crossings={test.crossings}
        />
      )
    case 'spans':
      return <Spans {...test} />
  }
}
