import type { Marking } from '#core'
import type { Result } from './model'
import { isOnGimbals, type Params } from './params'

const BLEND = ['from', 'to', 't', 'method', 'shortestPath']

const needs = (params: Params): string[] => (isOnGimbals(params) ? ['yaw', 'pitch', 'roll'] : BLEND)
const opposite = (numbers: number[] | null): number[] | undefined => numbers?.map((one) => -one)

export const marking: Marking<Params, Result> = {
  quaternion: {
    needs,
    equivalents: ({ values }) => [opposite(values.quaternion)],
    mistakes: {
      scalarFirst: ({ values: { quaternion: q } }) => (q ? [q[3], q[0], q[1], q[2]] : undefined),
      wholeAngle: ({ values: { pose } }) => pose.rotation?.clone().multiply(pose.rotation).toArray(),
    },
  },
  angle: {
    needs: (params) => [...new Set(['from', ...needs(params)])],
    kind: 'angle',
    mistakes: {
      steady: ({ rerun }) => rerun({ method: 'slerp' }).angle,
      halfAngle: ({ values: { angle } }) => (angle === null ? undefined : angle / 2),
    },
  },
  axis: { needs, equivalents: ({ values }) => [opposite(values.axis)] },
  eulerAngles: { needs },
  matrix: { needs },
  determinant: { needs },
  pathAngle: { needs: ['from', 'to', 'method', 'shortestPath'], listsHidden: true },
}
