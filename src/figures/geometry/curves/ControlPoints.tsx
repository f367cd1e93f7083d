import type { ReactElement } from 'react'
import { useFigure } from '#core'
import type { Vec2 } from '#math'
import { Handle, type Tone } from '#stage'
import { Dots, Overlay, Path } from '#ui'
import type { definition } from './definition'
import { leastPoints, MOST_POINTS, params as specs, type Params } from './params'

const TONES: Tone[] = ['x', 'light', 'normal', 'reflected', 'refracted', 'result']

/** A point has the same colour in the picture, in the plot of weights and in the sum. */
export const toneOf = (index: number): Tone => TONES[index % TONES.length]

/** Rounded, and within the limits: the picture zooms out after each drag to its edge, so they can be reached. */
export const asControl = (point: Vec2): Vec2 =>
  point.map((one) => Math.min(specs.points.max, Math.max(specs.points.min, Math.round(100 * one) / 100))) as Vec2

const isTangent = ({ basis }: Params, index: number): boolean => basis === 'hermite' && index % 2 === 1

export function nameOf(params: Params, index: number): string {
  const number = params.basis === 'hermite' ? index >> 1 : index
  return (isTangent(params, index) ? 'T' : 'P') + [...`${number}`].map((digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]).join('')
}

/** Where each handle is. A tangent's is at the tip of its arrow, and a join may have moved a point. */
export function placesOf(params: Params, controls: Vec2[]): Vec2[] {
  const { basis, join, points } = params
  if (basis === 'bezier' && join !== 'none' && points.length === controls.length) return controls
  return points.map(([x, y], index) =>
    isTangent(params, index) ? [points[index - 1][0] + x, points[index - 1][1] + y] : [x, y],
  )
}

/** Knots no longer fit another count of points, so even ones take their place. */
function spliced(
  { basis, points, pointWeights }: Params,
  at: number,
  removed: number,
  ...added: Vec2[]
): Partial<Params> {
  const weights = pointWeights && points.map((_, index) => pointWeights[index] ?? 1)
  return {
    basis,
    points: points.toSpliced(at, removed, ...added),
    pointWeights: weights && weights.toSpliced(at, removed, ...added.map(() => 1)),
    knots: null,
  }
}

/** The change that adds a point where it lengthens the polygon least. */
export function withPoint(params: Params, point: Vec2): Partial<Params> {
  const { basis, points } = params
  const added: Vec2[] = basis === 'hermite' ? [point, [1, 0]] : [point]
  if (points.length + added.length > MOST_POINTS) return {}
  if (basis === 'hermite') return spliced(params, points.length & ~1, 0, ...added)
  const gap = (a?: Vec2, b?: Vec2): number => (a && b ? Math.hypot(a[0] - b[0], a[1] - b[1]) : 0)
  const detours = [...points, undefined].map(
    (after, at) => gap(points[at - 1], point) + gap(point, after) - gap(points[at - 1], after),
  )
  return spliced(params, detours.indexOf(Math.min(...detours)), 0, point)
}

export function ControlPoints(): ReactElement {
  const { params, result, set } = useFigure<typeof definition>()
  const { basis, join, points } = params
  const places = placesOf(params, result.curve.controls)
  const decidedByJoin = { none: [], c0: [], g1: [], c1: [1], c2: [1, 2] }[basis === 'bezier' ? join : 'none']
  const isDecided = (index: number): boolean =>
    index > 3 && index < points.length - 1 && decidedByJoin.some((offset) => index % 3 === offset)
  const together = basis === 'hermite' ? 2 : 1
  const canLose = points.length - together >= leastPoints(params)

  const move = (index: number, [x, y]: number[]): void => {
    const [fromX, fromY] = isTangent(params, index) ? points[index - 1] : [0, 0]
    set({ points: points.with(index, asControl([x - fromX, y - fromY])) })
  }
  return (
    <>
      <Overlay>
        {basis !== 'hermite' && <Path points={places} tone="muted" opacity={0.6} />}
        {places.map((place, index) => (
          <g key={index}>
            {isTangent(params, index) && <Path points={[places[index - 1], place]} tone={toneOf(index)} width={2.5} />}
            {isDecided(index) && <Dots points={[place]} tone={toneOf(index)} radius={4.5} fill={0} width={2} />}
          </g>
        ))}
      </Overlay>
      {places.map(
        (place, index) =>
          !isDecided(index) && (
            <Handle
              key={index}
              name={nameOf(params, index)}
              tone={toneOf(index)}
              side={place[1] > result.point[1] ? 'above' : 'below'}
              small={points.length > 5}
              at={place}
              onMove={(to) => move(index, to)}
              onRemove={canLose ? () => set(spliced(params, index - (index % together), together)) : undefined}
            />
          ),
      )}
    </>
  )
}
