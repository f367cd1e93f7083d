import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { mix, plus, type Vec2, type Vec3 } from '#math'
import { Label } from '#stage'
import { Dots, Overlay, Path } from '#ui'
import type { definition } from './definition'
import type { Result } from './model'
import type { Scene } from './scene'

/** The point of the scene, just ahead of the eye, that shows at a place in the picture. */
export const onGlass = ({ eye, frame }: Scene, [across, up]: Vec2): Vec3 =>
  plus(eye, [frame.left + across * frame.width, frame.bottom + up * frame.height, -1])

function useGlass(): (...places: Vec2[]) => Vec3[] {
  const { scene } = useFigure<typeof definition>().result
  return (...places) => places.map((place) => onGlass(scene, place))
}

export function Thirds(): ReactElement {
  const { treePoint, crossing } = useFigure<typeof definition>().result
  const at = useGlass()
  const grid = [1 / 3, 2 / 3].flatMap((third) => at([third, 0], [third, 1], [0, third], [1, third]))
  return (
    <Overlay>
      <Path points={grid} join="pairs" color="#000" width={3} opacity={0.12} />
      <Path points={grid} join="pairs" color="#fff" width={1.2} opacity={0.85} />
      {treePoint && crossing && (
        <>
          <Path points={at(treePoint, crossing)} color="#fff" width={2} dashed />
          <Dots points={at(crossing)} color="#fff" radius={6} />
          <Dots points={at(crossing)} tone="result" radius={4} />
        </>
      )}
    </Overlay>
  )
}

/** Each line points up the picture, which is into the distance. */
export function LeadingLines(): ReactElement {
  const { leadingLines } = useFigure<typeof definition>().result
  const at = useGlass()
  return (
    <Overlay>
      {leadingLines.map(([x0, y0, x1, y1], index) => (
        <g key={index}>
          <Path points={at([x1, y1], mix<Vec2>([x0, y0], [x1, y1], 6))} color="#fff" width={1} opacity={0.7} dashed />
          <Path points={at([x0, y0], [x1, y1])} color="#fff" width={4.5} opacity={0.8} arrow />
          <Path points={at([x0, y0], [x1, y1])} tone="result" width={2.2} arrow />
        </g>
      ))}
    </Overlay>
  )
}

const BLOCK = 3
const DOT_RADII = [0.9, 1.8, 2.7, 3.6]

/** A halftone: for each size of dot, the blocks of cells that get it. A dot's area goes by its block's weight. */
function halftone({ sketch: { columns, rows }, cells }: Result): Vec2[][] {
  const across = Math.ceil(columns / BLOCK)
  const blocks = Array<number>(across * Math.ceil(rows / BLOCK)).fill(0)
  cells.forEach((weight, cell) => {
    blocks[Math.floor(cell / columns / BLOCK) * across + Math.floor((cell % columns) / BLOCK)] += weight
  })
  const heaviest = Math.max(...blocks, 1)
  const dots = DOT_RADII.map((): Vec2[] => [])
  blocks.forEach((weight, block) => {
    const size = Math.floor(DOT_RADII.length * Math.sqrt(weight / heaviest) + 0.3)
    dots[size - 1]?.push([
      (((block % across) + 0.5) * BLOCK) / columns,
      ((Math.floor(block / across) + 0.5) * BLOCK) / rows,
    ])
  })
  return dots
}

/** The weights, the point on which they balance, and a see-saw that tips towards it. */
export function Weight(): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { balancePoint, scene } = result
  const at = useGlass()
  const tilt = 0.16 * (balancePoint[0] - 0.5)
  const foot = 0.035 / scene.aspect
  const plank = at([0.2, 0.075 + tilt], [0.8, 0.075 - tilt])
  return (
    <>
      <Overlay>
        {halftone(result).map((places, size) => (
          <Dots key={size} points={at(...places)} color="#fff" radius={DOT_RADII[size]} opacity={0.75} />
        ))}
        <Path points={at([0.5, 0.075], [0.5, 1])} color="#fff" width={1} dashed />
        <Path points={plank} color="#fff" width={6} />
        <Path points={at([0.5, 0.07], [0.5 - foot, 0.015], [0.5 + foot, 0.015])} join="loop" color="#fff" fill={1} />
        <Path points={plank} tone="result" width={3} />
        <Path
          points={at(balancePoint, [balancePoint[0], 0.08 - (tilt * (balancePoint[0] - 0.5)) / 0.3])}
          tone="result"
          arrow
        />
      </Overlay>
      <Label dot at={onGlass(scene, balancePoint)} tone="result" side="above-left">
        {labels.balancePoint}
      </Label>
    </>
  )
}
