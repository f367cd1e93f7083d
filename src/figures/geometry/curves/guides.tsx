// What `show` lays over the curve. Each goes in an <Overlay>.
import type { ReactElement } from 'react'
import { useFigure } from '#core'
import type { Vec2 } from '#math'
import { Dots, Path } from '#ui'
import type { Sample } from './curve'
import type { definition } from './definition'

const MARKS = 12

/** `distance` to the left of the curve. */
function beside({ point: [x, y], tangent: [dx, dy] }: Sample, distance: number): Vec2 {
  const scale = distance / (Math.hypot(dx, dy) || 1)
  return [x - dy * scale, y + dx * scale]
}

export function Construction(): ReactElement {
  const { params, result, stepIndex } = useFigure<typeof definition>()
  const levels = result.curve.levelsAt(params.t)
  const [controls, ...built] = levels.slice(0, stepIndex + 2)
  return (
    <>
      <Path points={controls} tone="muted" width={2} dashed={['hermite', 'catmull-rom'].includes(params.basis)} />
      {built.map((level, index) => (
        <g key={index} opacity={0.45 + (0.55 * (index + 2)) / (built.length + 1)}>
          <Path points={level} tone="probe" width={1.5 + (1.5 * (index + 1)) / built.length} />
          <Dots points={level} tone="probe" radius={4.5} />
        </g>
      ))}
    </>
  )
}

/** Andrew's monotone chain: one half from left to right, and the other on the way back. */
function convexHull(points: Vec2[]): Vec2[] {
  const turnsLeft = ([ax, ay]: Vec2, [bx, by]: Vec2, [cx, cy]: Vec2): boolean =>
    (bx - ax) * (cy - ay) > (by - ay) * (cx - ax)
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])
  return [sorted, sorted.toReversed()].flatMap((half) => {
    const chain: Vec2[] = []
    for (const point of half) {
      while (chain.length > 1 && !turnsLeft(chain.at(-2)!, chain.at(-1)!, point)) chain.pop()
      chain.push(point)
    }
    return chain.slice(0, -1)
  })
}

/** The piece that P is on, inside the hull of the control points that shape it. */
export function Hull(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const piece = result.samples.filter(({ span }) => span === result.span).map(({ point }) => point)
  return (
    <>
      <Path points={convexHull(result.curve.levelsAt(params.t)[0])} join="loop" tone="probe" fill={0.13} />
      <Path points={piece} tone="probe" width={10} opacity={0.4} />
    </>
  )
}

/** Each tooth is as long as the curvature, on the outside of the bend. A jump in the comb is a jump in curvature. */
export function Comb(): ReactElement {
  const { samples, curve, point, tangent, length } = useFigure<typeof definition>().result
  // Scaled by the length, so that the comb looks the same in any unit.
  const bendOf = ({ curvature }: Sample): number => Math.max(-16, Math.min(16, length * (curvature ?? 0)))
  const tipOf = (sample: Sample): Vec2 => beside(sample, -0.007 * length * bendOf(sample))
  const teeth = samples.filter((_, index) => index % 2 === 0).flatMap((sample) => [sample.point, tipOf(sample)])
  const shortened = 1 / (3 * curve.pieces.length)
  return (
    <>
      <Path points={teeth} join="pairs" tone="result" width={1} opacity={0.55} />
      <Path points={samples.map(tipOf)} tone="result" width={2} />
      <Path
        points={[point, [point[0] + shortened * tangent[0], point[1] + shortened * tangent[1]]]}
        tone="probe"
        width={3}
        arrow
      />
    </>
  )
}

/** Dots at equal steps of t, and ticks at equal steps of length. */
export function Spacing({ size }: { size: number }): ReactElement {
  const { curve, atShare } = useFigure<typeof definition>().result
  const shares = Array.from({ length: MARKS + 1 }, (_, index) => index / MARKS)
  const ticks = shares.map(atShare).flatMap((sample) => [beside(sample, 0.02 * size), beside(sample, 0.055 * size)])
  return (
    <>
      <Path points={ticks} join="pairs" tone="result" width={3.5} />
      <Dots points={shares.map((t) => curve.sampleAt(t).point)} tone="probe" radius={6} />
    </>
  )
}
