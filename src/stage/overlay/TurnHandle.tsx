import type { ReactElement } from 'react'
import { useFormat } from '../../i18n/useLanguage'
import { radians, type Vec2 } from '../../math/tuples'
import { vec3, type Point } from '../../math/vectors'
import { useProjection } from '../viewport/viewportContext'
import { Grip, type GripLook } from './Grip'

interface TurnHandleProps extends GripLook {
  at: Point
  /** It circles the line through `centre` along `axis`. */
  centre: Point
  axis: Point
  /** In degrees, by the right-hand rule. */
  angle: number
  /** Gets whole degrees, up to half a turn from `angle`. */
  onTurn(to: number): void
}

/** A handle that turns a joint. It creeps round towards the pointer, so it never jumps across a circle seen edge-on. */
export function TurnHandle({ at, centre, axis, angle, onTurn, ...look }: TurnHandleProps): ReactElement | null {
  const { fixed } = useFormat()
  const projection = useProjection()
  const onScreen = projection.toScreen(at)
  if (!onScreen) return null

  function turnTowards([x, y]: Vec2): void {
    const gapAt = (to: number): number => {
      const spoke = vec3(at).sub(vec3(centre))
      spoke.applyAxisAngle(vec3(axis).normalize(), radians(to - angle))
      const seen = projection.toScreen(spoke.add(vec3(centre)))
      return seen ? Math.hypot(seen[0] - x, seen[1] - y) : Infinity
    }
    let to = Math.round(angle)
    const way = gapAt(to + 1) < gapAt(to - 1) ? 1 : -1
    while (Math.abs(to - angle) < 180 && gapAt(to + way) < gapAt(to)) to += way
    onTurn(to)
  }
  return (
    <Grip
      {...look}
      at={onScreen}
      bounds={[projection.width, projection.height]}
      valueText={`${fixed(angle, 0)}°`}
      onMove={turnTowards}
    />
  )
}
