import type { Tour } from '#core'
import type { Result } from './model'
import { params, type Params } from './params'
import { surfaceAt } from './patch'

const middleHeight = (points: Params['points']): number => surfaceAt(points, [0.5, 0.5]).point[1]

export const tour: Tour<Params, Result> = {
  net: {
    params: { display: 'surface' },
    shows: [],
    isDone: ({ params: { points } }) => middleHeight(points) > middleHeight(params.points.default) + 0.02,
  },
  rows: { step: 2, shows: [] },
  across: { step: 3, params: { uv: [0.35, 0.5] }, isDone: ({ params: { uv } }) => uv[0] > 0.7 },
  normal: { preset: 'derivatives', isDone: ({ values }) => (values.normal?.[1] ?? 0) > 0.97 },
  triangles: { preset: 'triangles', controls: ['tessellation'], isDone: ({ values }) => values.triangleCount >= 200 },
  crease: { preset: 'crease', controls: ['crease'], isDone: ({ values }) => (values.creaseAngle ?? 90) < 1 },
  teapot: {
    preset: 'teapot',
    params: { explode: 0.3 },
    controls: ['explode'],
    shows: [],
    isDone: ({ params: { explode } }) => explode === 0,
  },
}
