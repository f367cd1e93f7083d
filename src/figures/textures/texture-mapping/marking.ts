import type { Marking } from '#core'
import type { Vec4 } from '#math'
import type { Result } from './model'
import type { Params } from './params'

const PROBE = ['mapping', 'probe', 'model', 'modelUp']

const placing = ({ space }: Params): string[] => (space === 'world' ? ['space', 'turn', 'shift'] : [])

function landing(params: Params): string[] {
  const own = {
    centroid: params.space === 'world' ? ['shift'] : [],
    'intermediate-normal': [],
    'object-normal': ['normal'],
    reflected: ['normal', 'azimuth', 'elevation', 'space', 'turn', 'shift', 'cylinderHeight'],
  }
  return ['mapping', 'objectMapping', 'point', 'radius', ...own[params.objectMapping]]
}

function mapping(params: Params): string[] {
  if (params.mapping === 'planes') return ['sPlane', 'tPlane', 'point']
  if (params.mapping === 'vertex') return ['mapping', 'model', 'modelUp', 'point']
  return [
    ...landing(params),
    ...(params.mapping === 'cylinder' ? ['cylinderHeight'] : []),
    ...(params.seam === '+z' ? ['seam'] : []),
    ...(params.perVertex ? ['perVertex', 'model'] : []),
  ]
}

export const marking: Marking<Params, Result> = {
  point: { needs: (params) => [...PROBE, ...placing(params)], kind: 'point' },
  normal: { needs: (params) => ['point', 'model', 'modelUp', ...placing(params)], kind: 'direction' },
  radius: { needs: ['model', 'modelUp'] },
  cylinderHeight: { needs: ['model', 'modelUp'] },
  intermediatePoint: { needs: landing, kind: 'point' },
  coordinates: {
    needs: mapping,
    mistakes: {
      noConstant: ({ params: { sPlane, tPlane }, rerun }) =>
        rerun({ sPlane: sPlane.with(3, 0) as Vec4, tPlane: tPlane.with(3, 0) as Vec4 }).coordinates,
    },
  },
}
