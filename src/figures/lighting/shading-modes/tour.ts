import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

/** The highlight falls in the middle of one large face, and P is on it. */
const COARSE: Partial<Params> = {
  tessellation: 8,
  shininess: 40,
  azimuth: 0,
  elevation: 0,
  lightPosition: [-3.2, 3.3, 3.1],
  probe: [-0.3, 0.32],
  showEdges: true,
}

export const tour: Tour<Params, Result> = {
  flat: { params: { mode: 'flat' }, controls: ['tessellation'], shows: [] },
  gouraud: {
    params: { mode: 'gouraud', showNormals: true },
    shows: [],
    isDone: ({ params }) => params.lightPosition[0] > 0,
  },
  'lost-highlight': {
    params: { ...COARSE, mode: 'gouraud' },
    controls: ['tessellation'],
    isDone: ({ values }) => (values.gouraud ?? 0) > 1,
  },
  phong: { params: { ...COARSE, mode: 'phong' }, controls: ['mode'], shows: [] },
  silhouette: {
    preset: 'silhouette',
    controls: ['tessellation'],
    shows: [],
    pointsAt: () => [1, 0, 0],
    isDone: ({ params }) => params.tessellation >= 24,
  },
  crease: {
    preset: 'crease-angle',
    controls: ['creaseAngle'],
    shows: [],
    isDone: ({ params }) => params.creaseAngle < 90,
  },
}
