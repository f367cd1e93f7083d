import type { ReactElement } from 'react'
import type { Vec2 } from '../../math/tuples'
import { Path } from './marks'

/** Lines at each multiple of `step` from one corner to the other, for an `<Overlay>`. */
export function PixelGrid({
  from = [0, 0],
  to,
  step = 1,
  opacity = 0.25,
}: {
  from?: Vec2
  to: Vec2
  step?: number
  opacity?: number
}): ReactElement {
  const multiples = (axis: number): number[] => {
    const first = Math.ceil(from[axis] / step)
    return Array.from({ length: Math.floor(to[axis] / step) - first + 1 }, (_, index) => (first + index) * step)
  }
  const columns = multiples(0).flatMap((x): Vec2[] => [
    [x, from[1]],
    [x, to[1]],
  ])
  const rows = multiples(1).flatMap((y): Vec2[] => [
    [from[0], y],
    [to[0], y],
  ])
  return <Path points={[...columns, ...rows]} join="pairs" tone="muted" opacity={opacity} />
}
