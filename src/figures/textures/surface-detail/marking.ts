import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const field = ({ texture }: Params): string[] => [texture === 'none' ? 'field' : 'texture', 'depth']
const atPoint = (params: Params): string[] => [...field(params), 'coordinates']

const RAY = ['probe', 'elevation', 'azimuth']

function search(params: Params): string[] {
  const { technique } = params
  if (technique === 'parallax') return [...RAY, 'probeHeight']
  if (technique === 'relief')
    return [...RAY, ...field(params), 'searchSteps', 'refinements', ...(params.silhouette ? ['silhouette'] : [])]
  return technique === 'displacement' ? [...RAY, ...field(params), 'tessellation'] : ['probe']
}

/** Off the patch, a value follows from the whole scene. A question lists only what is relevant. */
const CURVED = [
  'shape',
  'model',
  'modelUp',
  'cage',
  'point',
  'technique',
  'field',
  'texture',
  'depth',
  'elevation',
  'azimuth',
  'searchSteps',
  'refinements',
]
const onPatch =
  (needs: (params: Params) => string[]) =>
  (params: Params): string[] =>
    params.shape === 'patch' ? needs(params) : CURVED

export const marking: Marking<Params, Result> = {
  coordinates: {
    needs: onPatch((params) => ['technique', ...search(params)]),
    mistakes: {
      towardsEye: ({ params, values }) => values.coordinates?.map((one, axis) => 2 * params.probe[axis] - one),
      timesTangent: ({ params, rerun }) =>
        params.technique === 'parallax' && params.elevation < 90
          ? rerun({ elevation: 90 - params.elevation }).coordinates
          : undefined,
    },
  },
  trueCoordinates: { needs: onPatch((params) => [...RAY, ...field(params)]) },
  probeHeight: { needs: onPatch((params) => [...field(params), 'probe']) },
  height: {
    needs: onPatch((params) => [...atPoint(params), ...(params.technique === 'displacement' ? ['tessellation'] : [])]),
  },
  slopes: { needs: onPatch(atPoint) },
  normal: {
    needs: onPatch((params) => ['technique', ...(params.technique === 'bump' ? ['slopes'] : atPoint(params))]),
    kind: 'direction',
    mistakes: { uphill: ({ values: { normal } }) => (normal ? [-normal[0], -normal[1], normal[2]] : undefined) },
  },
}
