import type { ReactElement } from 'react'
import { plus, type Vec3 } from '#math'
import { Overlay, Path } from '#ui'
import { cellCorners } from './lightBuffer'
import type { LightBuffer } from './tree'

/** Half the side of the cube as drawn. Only its directions matter. */
const HALF_SIDE = 0.62
/** A cube of more cells than this a side is drawn with its edges alone. */
const MOST_RULED = 8

/** The light buffer's cube round the light, with the cells that the ray has looked up. */
export function DirectionCube({ light, entered }: { light: LightBuffer; entered: number[] }): ReactElement {
  const { axes, position } = light
  const outline = (node: number, side: number): Vec3[] =>
    cellCorners(node, { axes, side }).map((corner) => plus(position, corner, HALF_SIDE))
  const sides = (side: number): Vec3[] =>
    Array.from({ length: 2 * axes * side ** (axes - 1) }, (_, cell) => outline(cell + 1, side)).flatMap((corners) =>
      corners.flatMap((corner, index) => [corner, corners[(index + 1) % corners.length]]),
    )
  return (
    <Overlay>
      {axes === 3 && light.side <= MOST_RULED && (
        <Path points={sides(light.side)} join="pairs" tone="light" width={0.6} opacity={0.4} />
      )}
      <Path points={sides(1)} join="pairs" tone="light" width={2} />
      {entered.map((node) => (
        <Path
          key={node}
          points={outline(node, light.side)}
          join="loop"
          tone="probe"
          width={axes === 2 ? 5 : 2}
          fill={0.6}
        />
      ))}
    </Overlay>
  )
}
