import type { Marking, Posed } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const EYE = ['azimuth', 'elevation']

const reflection = ({ direction }: Params): string[] => (direction ? ['direction'] : ['incident', 'normal'])
const lookedUp = ({ direction, space }: Params): string[] => [
  'mapType',
  direction && space === 'world' ? 'direction' : 'lookup',
]

function withoutNormalising({ params: { mapType, direction } }: Posed<Params, Result>): number[] | undefined {
  if (mapType !== 'sphere' || !direction) return undefined
  const [x, y, z] = direction
  return [x, y].map((one) => one / (2 * Math.hypot(x, y, z + 1)) + 0.5)
}

export const marking: Marking<Params, Result> = {
  incident: { needs: ['probe', ...EYE], kind: 'direction' },
  normal: { needs: ['model', 'modelUp', 'probe', ...EYE], kind: 'direction' },
  reflected: { needs: reflection, kind: 'direction' },
  lookup: {
    needs: (params) => [...reflection(params), 'space', ...(params.space === 'eye' ? EYE : [])],
    kind: 'direction',
  },
  face: { needs: lookedUp },
  coordinates: {
    needs: lookedUp,
    mistakes: {
      noBias: ({ values }) => values.coordinates?.map((one) => 2 * one - 1),
      otherWayUp: ({ values: { coordinates } }) => (coordinates ? [coordinates[0], 1 - coordinates[1]] : undefined),
      notNormalised: withoutNormalising,
    },
  },
  texel: { needs: (params) => [...lookedUp(params), 'mapSize'], kind: 'count' },
  error: {
    needs: ({ direction }) => [
      ...(direction ? ['direction'] : ['model', 'modelUp', 'probe']),
      ...EYE,
      'space',
      'nearObject',
      'nearPosition',
    ],
    kind: 'angle',
  },
}
