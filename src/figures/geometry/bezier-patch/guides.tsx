import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { lengthOf, minus, plus, sweep, type Vec3 } from '#math'
import { Arrow, Label, Lines, Polygon } from '#stage'
import type { definition } from './definition'
import { curveAcross, curveAt, rowsOf, surfaceAt, transposed, type Net } from './patch'

/** A strip of points as separate segments, so that many strips can be one `<Lines>`. */
const legsOf = (strip: Vec3[]): Vec3[] => strip.slice(1).flatMap((end, index) => [strip[index], end])

const curveOf = (points: Vec3[]): Vec3[] => legsOf(sweep([0, 1], 24, (t) => curveAt(points, t)))

export function ControlNet({ net }: { net: Net }): ReactElement {
  return (
    <Lines points={[...rowsOf(net), ...rowsOf(transposed(net))].flatMap(legsOf)} tone="eye" width={1.5} opacity={0.7} />
  )
}

/** The four curves in u, and through their points the curve in v. */
export function CurveOfCurves({ net, withAcross }: { net: Net; withAcross: boolean }): ReactElement {
  const across = curveAcross(net, useFigure<typeof definition>().params.uv[0])
  return (
    <>
      <Lines points={rowsOf(net).flatMap(curveOf)} tone="light" width={3.5} hidden="shown" />
      {withAcross && (
        <>
          <Lines points={across} join="strip" tone="result" dashed />
          <Lines points={curveOf(across)} tone="result" width={4.5} hidden="shown" />
          {across.map((point, index) => (
            <Label key={index} dot at={point} tone="result" />
          ))}
        </>
      )}
    </>
  )
}

/** The two curves through P, their derivatives at a third of their length, the plane that they span and its normal. */
export function Derivatives({ net }: { net: Net }): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { point, tangentU, tangentV, normal } = result
  const [u, v] = params.uv
  const at = (alongU: number, alongV: number): Vec3 => plus(plus(point, tangentU, alongU / 3), tangentV, alongV / 3)
  const size = lengthOf(minus(at(1, 1), point))
  const arrows = [
    { to: at(1, 0), tone: 'light', name: '∂P/∂u' } as const,
    { to: at(0, 1), tone: 'result', name: '∂P/∂v' } as const,
    ...(normal ? [{ to: plus(point, normal, 0.75 * size), tone: 'normal', name: 'N' } as const] : []),
  ]
  return (
    <>
      <Lines points={curveOf(curveAcross(transposed(net), v))} tone="light" hidden="shown" />
      <Lines points={curveOf(curveAcross(net, u))} tone="result" hidden="shown" />
      <Polygon points={[point, at(1, 0), at(1, 1), at(0, 1)]} tone="probe" opacity={0.25} />
      {arrows.map(({ to, tone, name }) => (
        <Arrow key={name} from={point} to={to} tone={tone} width={4} head={0.15 * size} hidden="shown" />
      ))}
      {arrows.map(({ to, tone, name }) => (
        <Label key={name} at={to} tone={tone}>
          {name}
        </Label>
      ))}
    </>
  )
}

/** The edges of one patch's triangles. */
export function Wireframe({ net, tessellation }: { net: Net; tessellation: number }): ReactElement {
  const grid = sweep([0, 1], tessellation, (v) => sweep([0, 1], tessellation, (u) => surfaceAt(net, [u, v]).point))
  const edges = grid.flatMap((row, j) =>
    row.flatMap((point, i) =>
      [row[i + 1], grid[j + 1]?.[i], grid[j + 1]?.[i + 1]].flatMap((end) => (end ? [point, end] : [])),
    ),
  )
  return <Lines points={edges} width={1.5} opacity={0.7} hidden="gone" />
}

/** The two legs on either side of a shared edge. The join is smooth where they are in line. */
export function JoinLegs({ nets: [left, right] }: { nets: Net[] }): ReactElement {
  const legs = rowsOf(left).map((row, index) => [row[2], row[3], right[4 * index + 1]])
  return (
    <>
      <Lines points={legs.flatMap(legsOf)} tone="result" width={3.5} hidden="shown" />
      {legs.map((leg, index) => (
        <Label key={index} dot at={leg[2]} tone="result" />
      ))}
    </>
  )
}
