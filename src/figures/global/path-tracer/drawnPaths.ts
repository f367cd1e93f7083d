import { lengthOf, meanOf, minus, type Vec3 } from '#math'
import { spell } from './pathExpression'
import type { Walk } from './tracePath'

const MOST_DRAWN = 12
const MOST_LETTERS = 7
const TONES = { E: 'eye', D: 'normal', S: 'reflected', L: 'light' } as const

export const segmentsOf = <P>(points: P[]): P[] => points.slice(1).flatMap((point, index) => [points[index], point])

/** The pixel's first paths, and one to pick out and spell. A leg under `shortestLeg` is too short to see. */
export function drawnPaths(walks: Walk[], shortestLeg: number) {
  const finds = walks.flatMap((walk) =>
    walk.finds.map((find) => ({
      ...find,
      points: [...walk.points.slice(0, find.vertices), ...(find.lamp ? [find.lamp] : [])],
    })),
  )
  // The brightest of those with more than one bounce and no leg too short, if there is any.
  const isLegible = (points: Vec3[]): boolean =>
    points.length > 3 && points.slice(1).every((point, index) => lengthOf(minus(point, points[index])) > shortestLeg)
  const rank = ({ points, radiance }: (typeof finds)[number]): number =>
    meanOf(radiance) * (isLegible(points) ? 1e6 : 1)
  const [best] = finds.toSorted((a, b) => rank(b) - rank(a))
  const letters = (best ? [...spell(best.name)].reverse() : []) as (keyof typeof TONES)[]
  const first = walks.slice(0, MOST_DRAWN)
  return {
    first: first.map(({ points }) => points),
    shadowRays: first.flatMap((walk) =>
      walk.finds.flatMap(({ lamp, vertices }) => (lamp ? [walk.points[vertices - 1], lamp] : [])),
    ),
    best: best?.points ?? [],
    vertices: letters
      .slice(0, MOST_LETTERS)
      .map((letter, index) => ({ letter, tone: TONES[letter], at: best.points[index] })),
  }
}
