import type { Tour } from '#core'
import type { Result } from './model'
import { listNodes } from './listNodes'
import type { Params } from './params'
import type { RayNode } from './trace'

const FLOOR = 2
const seesFloor = (tree: RayNode, path: string): boolean =>
  listNodes(tree).some((one) => one.path === path && one.node.hit?.object === FLOOR)

/** Its rays reach the floor close by. */
const LOW_ON_GLASS: Params['pixel'] = [215, 158]

export const tour: Tour<Params, Result> = {
  'eye-ray': { params: { maxDepth: 0, pixel: [530, 100] }, shows: [] },
  'shadow-ray': {
    params: { maxDepth: 0, pixel: [530, 100], glassShadows: 'opaque' },
    isDone: ({ values }) => values.tree.shadowRays.some(({ visibility }) => visibility === 0),
  },
  mirror: {
    params: { maxDepth: 0, pixel: [450, 200] },
    controls: ['maxDepth'],
    isDone: ({ values }) => values.tree.reflected !== null,
  },
  glass: {
    params: { maxDepth: 1, pixel: LOW_ON_GLASS },
    controls: ['maxDepth'],
    isDone: ({ values }) =>
      listNodes(values.tree).some(({ path }) => !path.includes('R') && seesFloor(values.tree, path)),
  },
  tree: { params: { pixel: LOW_ON_GLASS }, isDone: ({ params, values }) => seesFloor(values.tree, params.ray) },
  'colour-returns': {
    params: { flow: 0, pixel: LOW_ON_GLASS },
    controls: ['flow'],
    shows: ['player'],
    isDone: ({ params }) => params.flow === 1,
  },
  threshold: {
    params: { maxDepth: 6, threshold: 0, pixel: LOW_ON_GLASS },
    controls: ['threshold'],
    isDone: ({ values }) => listNodes(values.tree).length <= 20,
  },
}
