import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { aboutAxis, dot3, lengthOf, minus, tripleAt, unit, type Vec2, type Vec3 } from '#math'
import { Diagram, Dots, Overlay, Path } from '#ui'
import type { definition } from './definition'

const TURNS = Array.from({ length: 72 }, (_, index) => index / 72)

/** The hemisphere dropped onto its base, where area is form factor. Outlines that overlap show darker. */
export function Hemisphere(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { point, normal, rays } = result
  const right = aboutAxis(normal, 0, 0)
  const up = aboutAxis(normal, 0, 0.25)
  const onDisc = (direction: Vec3): Vec2 => {
    const x = dot3(direction, right)
    const y = dot3(direction, up)
    const toRim = dot3(direction, normal) < 0 ? Math.hypot(x, y) || 1 : 1
    return [x / toRim, y / toRim]
  }
  const cone = (axis: Vec3, cosine: number): Vec2[] => TURNS.map((turn) => onDisc(aboutAxis(axis, cosine, turn)))
  const outlines = params.spheres.flatMap((sphere, index) => {
    const toCentre = minus(tripleAt(sphere, 0), point)
    const sine = sphere[3] / lengthOf(toCentre)
    return sine < 1 && result.formFactors[index] > 0 ? [cone(unit(toCentre), Math.sqrt(1 - sine ** 2))] : []
  })
  // The floor lies between the lower half of the rim and the horizon, which is an ellipse.
  const [downX, downY] = unit([-right[1], -up[1], 0])
  const floor = (result.floorFactor > 1e-6 ? TURNS : []).map((turn): Vec2 => {
    const across = Math.cos(2 * Math.PI * turn)
    const sine = Math.sin(2 * Math.PI * turn)
    const down = sine > 0 ? sine : -sine * normal[1]
    return [down * downX - across * downY, down * downY + across * downX]
  })
  const dots = (isBlocked: boolean): Vec2[] =>
    rays.filter(({ blocked }) => blocked > 0 === isBlocked).map(({ direction }) => onDisc(direction))
  const radius = rays.length > 100 ? 1.8 : 3
  return (
    <Diagram description={labels.hemisphere} x={[-1, 1]} y={[-1, 1]} padding={[0.5, 0.5, 0.5, 0.5]}>
      <Overlay>
        <Path points={cone(normal, 0)} join="loop" tone="muted" />
        {[...outlines, floor].map((outline, index) => (
          <Path key={index} points={outline} join="loop" tone="ink" width={0} fill={0.22} />
        ))}
        <Dots points={dots(false)} tone="light" radius={radius} fill={0} width={1.5} />
        <Dots points={dots(true)} tone="result" radius={radius} />
      </Overlay>
    </Diagram>
  )
}
