import type { ReactNode } from 'react'
import { useFigure } from '#core'
import { aboutAxis, lengthOf, plus, radians, sweep, unit, type Vec3 } from '#math'
import { Arrow, Lines } from '#stage'
import type { definition } from './definition'
import { lightsOf } from './phong'

const EIGHTHS = [0, 1, 2, 3, 4, 5, 6, 7].map((eighth) => eighth / 8)

/** The shape of each light: a spot light's cone, or a directional light's parallel rays. */
export function Beams(): ReactNode {
  const { params } = useFigure<typeof definition>()
  if (params.lightType === 'point') return null
  return lightsOf(params).map(({ position, axis }, index) => {
    if (params.lightType === 'directional') {
      const toLight = unit(position)
      const starts = [0, 0.25, 0.5, 0.75].map((turn) => plus(position, aboutAxis(toLight, 0, turn), 0.3))
      return starts.map((from, ray) => (
        <Arrow key={`${index} ${ray}`} from={from} to={plus(from, toLight, -1)} tone="light" width={1.5} />
      ))
    }
    const reach = 0.75 * lengthOf(position)
    const onRim = (turn: number): Vec3 =>
      plus(position, aboutAxis(axis, Math.cos(radians(params.spotCutoff)), turn), reach)
    const rim = sweep([0, 1], 48, (turn) => [onRim(turn), onRim(turn + 1 / 48)]).flat()
    const sides = EIGHTHS.flatMap((turn) => [position, onRim(turn)])
    return <Lines key={index} points={[...sides, ...rim]} tone="light" width={1} opacity={0.45} hidden="gone" />
  })
}
