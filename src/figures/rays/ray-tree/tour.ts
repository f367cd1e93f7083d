import type { Tour } from '#core'
import type { Result } from './model'
import { listNodes } from './listNodes'
import type { Params } from './params'
import type { RayNode } from './trace'

const FLOOR = 2
const seesFloor = (tree: RayNode, path: string): boolean =>
  listNodes(tree).some((one) => one.path === path && one.node.hit?.object === FLOOR)

export const tour: Tour<Params, Result> = {
  'eye-ray': { params: { maxDepth: 0, pixel: [500, 60] }, shows: [] },
  'shadow-ray': {
    params: { maxDepth: 0, pixel: [500, 60], glassShadows: 'opaque' },
    isDone: ({ values }) => values.tree.shadowRays.some(({ visibility }) => visibility === 0),
  },
  mirror: {
    params: { maxDepth: 0, pixel: [450, 200] },
    controls: ['maxDepth'],
    isDone: ({ values }) => values.tree.reflected !== null,
  },
  glass: {
    params: { maxDepth: 1 },
    controls: ['maxDepth'],
    isDone: ({ values }) =>
      listNodes(values.tree).some(({ path }) => !path.includes('R') && seesFloor(values.tree, path)),
  },
  tree: { isDone: ({ params, values }) => seesFloor(values.tree, params.ray) },
  'colour-returns': { params: { flow: 0 }, controls: ['flow'], shows: [], isDone: ({ params }) => params.flow === 1 },
  threshold: {
    params: { maxDepth: 7, threshold: 0 },
    controls: ['threshold'],
    isDone: ({ values }) => listNodes(values.tree).length <= 12,
  },
}
