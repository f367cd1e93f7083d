// Every basis is rewritten as one spline, so that one algorithm evaluates them all.
import { lerp, type Spline } from './deBoor'
import { degreeOf, type Params } from './params'

/** A point as a weighted sum of the figure's `points`: one weight for each. */
export type Blend = number[]

const add = (a: Blend, b: Blend, times: number): Blend => a.map((weight, index) => weight + times * b[index])

/** Hermite's ends and tangents, as a cubic Bézier curve's four points. */
const fromHermite = (start: Blend, leaving: Blend, end: Blend, arriving: Blend): Blend[] => [
  start,
  add(start, leaving, 1 / 3),
  add(end, arriving, -1 / 3),
  end,
]

/** The same Bézier curve, with one point more. */
const raiseDegree = (piece: Blend[]): Blend[] => [
  piece[0],
  ...piece.slice(1).map((point, index) => lerp(point, piece[index], (index + 1) / piece.length)),
  piece.at(-1)!,
]

/** Cubic pieces. A smoother join decides the first points of the next piece, which the reader then cannot place. */
function joinedPieces(own: Blend[], { points, join }: Params): Blend[][] {
  const gap = (a: number, b: number): number => Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1])
  const pieces: Blend[][] = []
  for (let joint = 0; joint < own.length - 1; joint += 3) {
    let piece = own.slice(joint, joint + 4)
    while (piece.length < 4) piece = raiseDegree(piece)
    const before = pieces.at(-1)
    if (before && join !== 'c0') {
      const lastLeg = add(before[3], before[2], -1)
      const stretch = join === 'g1' ? gap(joint, joint + 1) / (gap(joint - 1, joint) || 1) : 1
      piece[1] = add(piece[0], lastLeg, stretch)
      if (join === 'c2') piece[2] = add(before[1], lastLeg, 4)
    }
    pieces.push(piece)
  }
  return pieces
}

function cubicPieces(own: Blend[], params: Params): Blend[][] {
  const none = own.map(() => 0)
  if (params.basis === 'bezier') return joinedPieces(own, params)
  if (params.basis === 'hermite') {
    const starts = own.flatMap((_, index) => (index % 2 === 0 && index + 2 < own.length ? [index] : []))
    return starts.map((at) => fromHermite(own[at], own[at + 1], own[at + 2], own[at + 3] ?? none))
  }
  // Catmull and Rom take each tangent from the point's two neighbours.
  const tangentAt = (index: number): Blend => add(none, add(own[index + 1], own[index - 1], -1), 1 / 2)
  return own.slice(3).map((_, at) => fromHermite(own[at + 1], tangentAt(at + 1), own[at + 2], tangentAt(at + 2)))
}

/** The spline of these params, with blends for control points. */
export function splineOf(params: Params): Spline {
  const { basis, points, join, clamped, knots } = params
  const own = points.map((_, row) => points.map((_, column) => Number(row === column)))
  const degree = degreeOf(params)
  const isOneBezier = basis === 'bezier' && join === 'none'
  if (isOneBezier || basis === 'b-spline' || basis === 'nurbs') {
    const even = Array.from({ length: points.length + degree + 1 }, (_, index) => index - degree)
    // A knot that comes degree + 1 times pins the curve to a control point.
    const pinned = even.map((knot) => Math.min(Math.max(knot, 0), points.length - degree))
    const usual = basis === 'b-spline' && !clamped ? even : pinned
    return { degree, knots: (basis === 'nurbs' && knots) || usual, controls: own }
  }
  const pieces = cubicPieces(own, params)
  const joints = Array.from({ length: pieces.length + 1 }, (_, joint) => [joint, joint, joint]).flat()
  return {
    degree,
    knots: [0, ...joints, pieces.length],
    controls: [pieces[0][0], ...pieces.flatMap((piece) => piece.slice(1))],
  }
}
