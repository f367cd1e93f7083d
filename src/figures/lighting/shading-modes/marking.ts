import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const mesh = ({ shape }: Params): string[] => [shape === 'model' ? 'model' : 'shape', 'modelUp', 'tessellation']
const seen = (params: Params): string[] => [...mesh(params), 'azimuth', 'elevation']
const lit = (params: Params): string[] => [
  ...seen(params),
  'probe',
  'lightPosition',
  'ka',
  'kd',
  'ks',
  'shininess',
  'specularModel',
]
const smooth = (params: Params): string[] => [...lit(params), 'creaseAngle']

export const marking: Marking<Params, Result> = {
  triangleCount: { needs: mesh },
  vertexCount: { needs: (params) => [...mesh(params), 'creaseAngle'] },
  fragmentCount: { needs: seen },
  barycentric: { needs: (params) => [...seen(params), 'probe'] },
  vertexIntensities: { needs: smooth },
  flat: { needs: lit },
  gouraud: {
    needs: ['barycentric', 'vertexIntensities'],
    mistakes: { plainMean: ({ values }) => values.vertexIntensities?.reduce((sum, one) => sum + one / 3, 0) },
  },
  dotProducts: { needs: smooth },
  phong: { needs: smooth, mistakes: { blended: ({ values }) => values.gouraud } },
}
