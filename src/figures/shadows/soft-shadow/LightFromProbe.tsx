import type { ReactElement } from 'react'
import { COLORS } from '#assets'
import { useFigure } from '#core'
import { arcAround, squareAround, type Vec2 } from '#math'
import { Diagram, Dots, Overlay, Path } from '#ui'
import type { definition } from './definition'

export const OUTLINES = { disc: arcAround, square: squareAround }

/** The light as P sees it, behind the occluder. Hollow dots are the samples that are hidden. */
export function LightFromProbe({ title }: { title?: string }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { outline, rays } = result
  const reach = Math.max(0.75 * params.lightSize, 0.3)
  const outlineOf = OUTLINES[params.shape]
  const ends = (reaching: boolean): Vec2[] => rays.filter(({ reaches }) => reaches === reaching).map(({ to }) => to)
  return (
    <Diagram title={title} description={labels.seen} x={[-reach, reach]} y={[-reach, reach]} padding={[0, 0, 0, 0]}>
      <Overlay>
        <Path
          points={outlineOf([0, 0], params.lightSize / 2)}
          join="loop"
          tone="light"
          fill={0.85}
          width={params.lightSize ? 1.5 : 8}
        />
        <Path points={outlineOf(outline.centre, outline.radius)} join="loop" color={COLORS.teal} fill={0.9} width={0} />
        <Path points={outlineOf([0, 0], params.lightSize / 2)} join="loop" tone="light" dashed />
        <Dots points={ends(true)} color="#fff" radius={3.5} />
        <Dots points={ends(false)} color="#fff" radius={3.5} fill={0} width={1.5} />
      </Overlay>
    </Diagram>
  )
}
