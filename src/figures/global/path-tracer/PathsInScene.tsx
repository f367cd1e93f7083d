import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { lengthOf, meanOf, minus, type Vec3 } from '#math'
import { overview, SketchPass } from '#raytracing'
import { Label, Lines, Viewport } from '#stage'
import type { definition } from './definition'
import { spell } from './pathExpression'
import type { Walk } from './tracePath'

const MOST_DRAWN = 12
const segmentsOf = (points: Vec3[]): Vec3[] => points.slice(1).flatMap((point, index) => [points[index], point])

/** The pixel's first paths, with one of them picked out and spelt at its vertices. */
export function PathsInScene({ walks }: { walks: Walk[] }): ReactElement {
  const { params, labels } = useFigure<typeof definition>()
  const { scene } = params
  const camera = useMemo(() => overview(scene), [scene])
  const finds = walks.flatMap((walk) =>
    walk.finds.map((find) => ({
      ...find,
      points: [...walk.points.slice(0, find.vertices), ...(find.lamp ? [find.lamp] : [])],
    })),
  )
  // The brightest of those with more than one bounce and no leg too short to see, if there is any.
  const isLegible = (points: Vec3[]): boolean =>
    points.length > 3 &&
    points.slice(1).every((point, index) => lengthOf(minus(point, points[index])) > camera.distance / 15)
  const rank = ({ points, radiance }: (typeof finds)[number]): number =>
    meanOf(radiance) * (isLegible(points) ? 1e6 : 1)
  const [best] = finds.toSorted((a, b) => rank(b) - rank(a))
  const drawn = walks.slice(0, MOST_DRAWN)
  const shadowRays = drawn.flatMap((walk) =>
    walk.finds.flatMap(({ lamp, vertices }) => (lamp ? [walk.points[vertices - 1], lamp] : [])),
  )
  const letters = best ? [...spell(best.name)].reverse() : []
  const tones = { E: 'eye', D: 'normal', S: 'reflected', L: 'light' } as const
  return (
    <Viewport title={labels.pathsTitle} description={labels.paths} camera={camera}>
      <SketchPass scene={scene} />
      <Lines points={drawn.flatMap(({ points }) => segmentsOf(points))} tone="eye" width={1.5} opacity={0.3} />
      <Lines points={shadowRays} tone="light" width={1.5} opacity={0.35} dashed />
      {best && <Lines points={best.points} join="strip" tone="probe" width={3} />}
      {best?.points.slice(0, 7).map((point, index) => (
        <Label key={index} dot at={point} tone={tones[letters[index] as keyof typeof tones]}>
          {letters[index]}
        </Label>
      ))}
    </Viewport>
  )
}
