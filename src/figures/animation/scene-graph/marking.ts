import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const needs = ({ target }: Params): string[] =>
  target ? ['lengths', 'angles', 'target', 'method', 'elbow', 'stepCount', 'damping'] : ['lengths', 'angles']

export const marking: Marking<Params, Result> = {
  tip: {
    needs,
    kind: 'point',
    mistakes: {
      fromGround: ({ values: { jointAngles }, rerun }) =>
        rerun({ target: null, angles: jointAngles.map((angle, link) => angle - (jointAngles[link - 1] ?? 0)) }).tip,
    },
  },
  joints: { needs },
  jointAngles: {
    needs,
    // Any of the angles may be given from 0 to 360.
    equivalents: ({ values }) =>
      values.jointAngles.reduce<number[][]>(
        (forms, angle) => forms.flatMap((form) => [angle, (angle + 720) % 360].map((one) => [...form, one])),
        [[]],
      ),
    mistakes: { otherElbow: ({ values }) => values.otherElbow || undefined },
  },
  matrix: { needs },
  distance: { needs },
  reachable: { needs: ['lengths', 'angles', 'target', 'method'] },
}
