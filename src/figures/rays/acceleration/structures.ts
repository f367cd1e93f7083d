import type { Steps } from '#core'
import { cross, dot3, lengthOf, minus, tripleAt, unit, type Vec3 } from '#math'
import { buildBvh, type SplitSettings } from './bvh'
import { buildLightBuffer } from './lightBuffer'
import { HALF, type Params } from './params'
import { splitCosts } from './splitCost'
import {
  boundsOf,
  CHILDREN,
  emptyBox,
  FIRST_CHILD,
  FIRST_ITEM,
  growBox,
  ITEMS,
  LINKS,
  longestAxis,
  type Soup,
  type Tree,
} from './tree'

export type BuildSettings = SplitSettings & Pick<Params, 'structure' | 'gridSize'> & { light?: Vec3 }

/** A node while it is being built. */
interface Cell {
  box: number[]
  items: number[]
  shape?: number[]
}

/** Returns a cell's children, or none if it is to be a leaf. It may set the cell's `shape`. */
type Divide = (cell: Cell, depth: number) => Cell[]

export const KD_BINS = 16
/** A primitive this near a cell counts as in it, so that rounding loses no hit on a boundary. */
const MARGIN = 1e-5
const PLANES_TRIED = 6

function* grow(structure: Tree['structure'], root: Cell, divide: Divide): Steps<Tree> {
  const boxes: number[] = []
  const links: number[] = []
  const items: number[] = []
  const shapes: number[] = []
  let level = [root]
  for (let depth = 0, made = 1; level.length > 0; depth++) {
    const next: Cell[] = []
    for (const cell of level) {
      const children = divide(cell, depth)
      boxes.push(...cell.box)
      shapes.push(...(cell.shape ?? [0, 0, 0, 0]))
      links.push(made, children.length, items.length, children.length > 0 ? 0 : cell.items.length)
      if (children.length === 0) for (const item of cell.items) items.push(item)
      for (const child of children) next.push(child)
      made += children.length
      yield depth / (depth + 8)
    }
    level = next
  }
  return {
    structure,
    boxes: Float32Array.from(boxes),
    links: Int32Array.from(links),
    items: Uint32Array.from(items),
    shapes: Float64Array.from(shapes),
  }
}

/** The cell of all space. In 2D it is as tall as the walls. */
export const rootBox = ({ axes }: Soup, whole: number[]): number[] =>
  axes === 2
    ? [-HALF, -HALF, whole[2] - 1, HALF, HALF, whole[5] + 1]
    : whole.map((bound, at) => bound + (at < 3 ? -0.01 : 0.01))

/** Each primitive goes into every cell that its box touches. */
function intoCells(bounds: Float32Array, { box, items }: Cell, counts: Vec3): Cell[] {
  const sizes = counts.map((count, axis) => (box[axis + 3] - box[axis]) / count)
  const cells = Array.from({ length: counts[0] * counts[1] * counts[2] }, (_, index): Cell => {
    const place = [
      index % counts[0],
      Math.floor(index / counts[0]) % counts[1],
      Math.floor(index / counts[0] / counts[1]),
    ]
    return { box: [0, 1].flatMap((end) => place.map((at, axis) => box[axis] + (at + end) * sizes[axis])), items: [] }
  })
  const along = (axis: number, value: number): number =>
    Math.max(0, Math.min(counts[axis] - 1, Math.floor((value - box[axis]) / sizes[axis])))
  for (const item of items) {
    const [low, high] = [0, 3].map((end) =>
      [0, 1, 2].map((axis) => along(axis, bounds[6 * item + axis + end] + (end ? MARGIN : -MARGIN))),
    )
    for (let z = low[2]; z <= high[2]; z++)
      for (let y = low[1]; y <= high[1]; y++)
        for (let x = low[0]; x <= high[0]; x++) cells[(z * counts[1] + y) * counts[0] + x].items.push(item)
  }
  return cells
}

/** Primitives that the plane crosses go to both sides, and those that lie in it go behind. */
function acrossPlane({ triangles, axes }: Soup, items: number[], [a, b, c, d]: number[]): number[][] {
  const behind: number[] = []
  const before: number[] = []
  const height = (at: number): number =>
    a * triangles[at] + b * triangles[at + 1] + (axes === 3 ? c * triangles[at + 2] : 0) + d
  for (const item of items) {
    const first = height(9 * item)
    const second = height(9 * item + 3)
    const third = height(9 * item + 6)
    const isBefore = Math.max(first, second, third) > 1e-9
    if (isBefore) before.push(item)
    if (!isBefore || Math.min(first, second, third) < -1e-9) behind.push(item)
  }
  return [behind, before]
}

function kdDivider(soup: Soup, bounds: Float32Array, { splitRule, split }: SplitSettings): Divide {
  return (cell, depth) => {
    const { box, items } = cell
    const axis = longestAxis(box, 0, soup.axes)
    let share = depth === 0 && split ? split[0] : splitRule === 'middle' ? 0.5 : undefined
    if (share === undefined) {
      const costs = splitCosts(bounds, items, box, axis, KD_BINS, true)
      if (Math.min(...costs) >= items.length) return []
      share = (costs.indexOf(Math.min(...costs)) + 1) / KD_BINS
    }
    const position = box[axis] + share * (box[axis + 3] - box[axis])
    cell.shape = [0, 0, 0, -position].with(axis, 1)
    return acrossPlane(soup, items, cell.shape).map((held, side) => ({
      items: held,
      box: box.with(side ? axis : axis + 3, position),
    }))
  }
}

/** Cuts along a primitive. On a convex mesh those planes split nothing, so in 3D planes through its edges are tried too. */
function bspDivider(soup: Soup): Divide {
  const planesOf = (item: number): number[][] => {
    const [a, b, c] = [0, 3, 6].map((corner) => tripleAt(soup.triangles, 9 * item + corner))
    const normal = unit(cross(minus(b, a), minus(c, a)))
    const normals = soup.axes === 2 ? [normal] : [normal, unit(cross(normal, minus(b, a)))]
    return normals.filter((one) => lengthOf(one) > 0).map((one) => [...one, -dot3(one, a)])
  }
  return (cell) => {
    const { items, box } = cell
    const tried = Array.from({ length: Math.min(PLANES_TRIED * (4 - soup.axes), items.length) }, (_, index) => index)
    let least = items.length ** 2
    let halves = [] as number[][]
    for (const plane of tried.flatMap((index) => planesOf(items[Math.floor((index * items.length) / tried.length)]))) {
      const sides = acrossPlane(soup, items, plane)
      const cost = sides[0].length ** 2 + sides[1].length ** 2
      if (cost < least) [least, halves, cell.shape] = [cost, sides, plane]
    }
    return halves.map((held) => ({ items: held, box }))
  }
}

/** The scene's own objects or, for a mesh, the clusters at the top of its BVH. */
function* groupsOf(soup: Soup, all: number[]): Steps<number[][]> {
  if (soup.objectStarts) return soup.objectStarts.map((start, index, starts) => all.slice(start, starts[index + 1]))
  const { links, items } = yield* buildBvh(soup, {
    leafSize: Math.ceil(all.length / 8),
    splitRule: 'surface-area',
    split: null,
  })
  const under = (node: number): number[][] => {
    const link = (field: number): number => links[LINKS * node + field]
    return link(CHILDREN)
      ? [0, 1].flatMap((child) => under(link(FIRST_CHILD) + child))
      : [[...items.subarray(link(FIRST_ITEM), link(FIRST_ITEM) + link(ITEMS))]]
  }
  return under(0)
}

function boundingVolume({ triangles, axes }: Soup, bounds: Float32Array, items: number[]): Cell {
  const box = emptyBox()
  for (const item of items) growBox(box, 0, bounds, 6 * item)
  const centre = [0, 1, 2].map((axis) => (box[axis] + box[axis + 3]) / 2)
  const reach = (at: number): number =>
    Math.hypot(...centre.slice(0, axes).map((value, axis) => triangles[at + axis] - value))
  const radius = items.reduce(
    (most, item) => Math.max(most, reach(9 * item), reach(9 * item + 3), reach(9 * item + 6)),
    0,
  )
  return { box, items, shape: [...centre, radius + MARGIN] }
}

export function* buildTree(soup: Soup, settings: BuildSettings): Steps<Tree> {
  const { structure, leafSize, gridSize } = settings
  if (structure === 'bvh') return yield* buildBvh(soup, settings)
  const { bounds, whole } = boundsOf(soup.triangles)
  const root: Cell = { box: rootBox(soup, whole), items: Array.from({ length: bounds.length / 6 }, (_, item) => item) }
  const perAxis = (count: number): Vec3 => [count, count, soup.axes === 3 ? count : 1]
  // Primitives that share a corner can never be parted, so depth is limited too.
  const halvings = Math.ceil(Math.log2(root.items.length + 1)) + 3
  const recursively = (mostDepth: number, divide: Divide): Steps<Tree> =>
    grow(structure, root, (cell, depth) =>
      cell.items.length > leafSize && depth < mostDepth ? divide(cell, depth) : [],
    )
  const once = (children: Cell[]): Steps<Tree> => grow(structure, root, (_, depth) => (depth === 0 ? children : []))

  switch (structure) {
    case 'brute-force':
      return yield* once([])
    case 'spheres':
    case 'boxes':
      return yield* once((yield* groupsOf(soup, root.items)).map((items) => boundingVolume(soup, bounds, items)))
    case 'grid':
      return { ...(yield* once(intoCells(bounds, root, perAxis(gridSize)))), cells: perAxis(gridSize) }
    case 'light-buffer': {
      const { light, lists } = yield* buildLightBuffer(soup, bounds, settings.light!, gridSize)
      return { ...(yield* once(lists.map((items) => ({ box: root.box, items })))), light }
    }
    case 'octree':
      return yield* recursively(Math.ceil(halvings / soup.axes), (cell) => intoCells(bounds, cell, perAxis(2)))
    case 'kd-tree':
      return yield* recursively(halvings, kdDivider(soup, bounds, settings))
    case 'bsp':
      return yield* recursively(halvings, bspDivider(soup))
  }
}
