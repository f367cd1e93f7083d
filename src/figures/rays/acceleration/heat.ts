import type { Steps } from '#core'
import { cross, lengthOf, plus, unit, type Vec3 } from '#math'
import { buildTree, type BuildSettings } from './structures'
import type { Soup, Tree } from './tree'
import { Walker } from './Walker'

/** Rays of the 2D fan, and pixels along a side of the 3D image. */
export const FAN_RAYS = 120
export const IMAGE_SIDE = 72
const FAN_ANGLE = Math.PI / 2
const HALF_WINDOW = 0.62

export interface HeatOrder {
  soup: Soup
  tree: Tree
  origin: Vec3
  direction: Vec3
  hasMailboxes: boolean
}

export interface Heat {
  /** Node visits plus primitive tests, for each ray. */
  costs: Float32Array
  distances: Float32Array
}

/** A fan around the ray in 2D, or a camera's rays around it in 3D. `index` may fall between two rays of the fan. */
export function heatRay(direction: Vec3, axes: number, index: number): Vec3 {
  if (axes === 2) {
    const angle = Math.atan2(direction[1], direction[0]) + FAN_ANGLE * ((index + 0.5) / FAN_RAYS - 0.5)
    return [Math.cos(angle), Math.sin(angle), 0]
  }
  const level = cross(direction, [0, 1, 0])
  const right: Vec3 = lengthOf(level) > 1e-6 ? unit(level) : [1, 0, 0]
  const [x, y] = [index % IMAGE_SIDE, Math.floor(index / IMAGE_SIDE)].map(
    (at) => HALF_WINDOW * ((2 * at + 1) / IMAGE_SIDE - 1),
  )
  return unit(plus(plus(direction, right, x), cross(right, direction), y))
}

function* measureHeat({ soup, tree, origin, direction, hasMailboxes }: HeatOrder): Steps<Heat> {
  const count = soup.axes === 2 ? FAN_RAYS : IMAGE_SIDE ** 2
  const heat = { costs: new Float32Array(count), distances: new Float32Array(count).fill(Infinity) }
  // Every ray tests every triangle, which needs no tracing to know.
  if (tree.structure === 'brute-force' && soup.axes === 3) return { ...heat, costs: heat.costs.fill(tree.items.length) }
  const walker = new Walker(soup.triangles, tree, hasMailboxes)
  for (let index = 0; index < count; index++) {
    const { nodeVisits, primitiveTests, t } = walker.cast(origin, heatRay(direction, soup.axes, index))
    heat.costs[index] = nodeVisits + primitiveTests
    heat.distances[index] = t
    if (index % 8 === 0) yield index / count
  }
  return heat
}

/** Both jobs in one, so that one worker script serves them. */
export const work = (order: HeatOrder | { soup: Soup; settings: BuildSettings }): Steps<Heat | Tree> =>
  'tree' in order ? measureHeat(order) : buildTree(order.soup, order.settings)
