import type { ReactElement } from 'react'
import { useFigure } from '#core'
import type { Vec2, Vec3 } from '#math'
import { lensOf, onImage } from '#raytracing'
import { Label } from '#stage'
import { Overlay, Path } from '#ui'
import type { definition } from './definition'
import { drawnPaths, segmentsOf } from './drawnPaths'
import type { Walk } from './tracePath'

/** One of the pixel's paths, drawn over the image. Its first leg, from the eye, is seen end on. */
export function PathsOnImage({ walks, showsOthers }: { walks: Walk[]; showsOthers: boolean }): ReactElement {
  const lens = lensOf(useFigure<typeof definition>().params.scene)
  const { first, best, vertices } = drawnPaths(walks, lens.focusDistance / 20)
  const seen = (points: Vec3[]): Vec2[] => points.slice(1).map((point) => onImage(lens, point))
  return (
    <>
      <Overlay>
        {showsOthers && <Path points={first.map(seen).flatMap(segmentsOf)} join="pairs" color="#fff" opacity={0.7} />}
        <Path points={seen(best)} tone="stage" width={5} />
        <Path points={seen(best)} tone="probe" width={3} />
      </Overlay>
      {vertices.slice(1).map(({ letter, tone, at }, index) => (
        <Label key={index} dot={index > 0} at={onImage(lens, at)} tone={tone} gap={index > 0 ? undefined : 1.3}>
          {letter}
        </Label>
      ))}
    </>
  )
}
