import type { Steps } from '#core'
import {
  areaOf,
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

export interface SplitSettings {
  leafSize: number
  splitRule: 'surface-area' | 'middle'
  /** Where the root is cut, as a share of its longest side, if the reader has chosen. */
  split: [number] | null
}

const BINS = 16
const PRIMITIVES_PER_YIELD = 50_000
const EMPTY = emptyBox()

/** Sorts primitives by their centres into two boxes, again and again. Each is in one leaf, and boxes may overlap. */
export function* buildBvh({ triangles, axes }: Soup, { leafSize, splitRule, split }: SplitSettings): Steps<Tree> {
  const count = triangles.length / 9
  const { bounds, whole } = boundsOf(triangles)
  const items = new Uint32Array(count)
  for (let item = 0; item < count; item++) items[item] = item
  const boxes = new Float32Array(6 * Math.max(1, 2 * count))
  const links = new Int32Array(LINKS * Math.max(1, 2 * count))
  const [binBoxes, binCounts, rightCosts, swept] = [6 * BINS, BINS, BINS, 6].map((length) => new Float32Array(length))

  /** The boundary between bins with the least Σ area × count. */
  function cheapestPosition(start: number, end: number, axis: number, low: number, high: number): number {
    const bins = Math.min(BINS, 2 * (end - start))
    for (let at = 0; at < 6 * bins; at++) binBoxes[at] = EMPTY[at % 6]
    for (let bin = 0; bin < bins; bin++) binCounts[bin] = 0
    const scale = (bins * 0.999999) / (high - low)
    for (let at = 6 * start; at < 6 * end; at += 6) {
      const bin = (((bounds[at + axis] + bounds[at + axis + 3]) / 2 - low) * scale) | 0
      binCounts[bin]++
      growBox(binBoxes, 6 * bin, bounds, at)
    }
    for (let at = 0; at < 6; at++) swept[at] = EMPTY[at]
    for (let bin = bins - 1, held = 0; bin > 0; bin--) {
      growBox(swept, 0, binBoxes, 6 * bin)
      rightCosts[bin] = areaOf(swept) * (held += binCounts[bin])
    }
    for (let at = 0; at < 6; at++) swept[at] = EMPTY[at]
    let least = Infinity
    let best = 1
    for (let bin = 1, held = 0; bin < bins; bin++) {
      growBox(swept, 0, binBoxes, 6 * bin - 6)
      const cost = areaOf(swept) * (held += binCounts[bin - 1]) + rightCosts[bin]
      if (cost >= least) continue
      least = cost
      best = bin
    }
    return low + best / scale
  }

  /** Bounds move with their items, so that each pass reads memory in order. Returns where the second half starts. */
  function partition(start: number, end: number, axis: number, position: number): number {
    const isBefore = (item: number): boolean => bounds[6 * item + axis] + bounds[6 * item + axis + 3] < 2 * position
    for (end--; ; start++, end--) {
      while (start <= end && isBefore(start)) start++
      while (start < end && !isBefore(end)) end--
      if (start >= end) return start
      const item = items[start]
      items[start] = items[end]
      items[end] = item
      for (let first = 6 * start, second = 6 * end; first < 6 * start + 6; first++, second++) {
        const bound = bounds[first]
        bounds[first] = bounds[second]
        bounds[second] = bound
      }
    }
  }

  function makeNode(node: number, start: number, end: number): void {
    let [x0, y0, z0, x1, y1, z1] = EMPTY
    for (let at = 6 * start; at < 6 * end; at += 6) {
      if (bounds[at] < x0) x0 = bounds[at]
      if (bounds[at + 1] < y0) y0 = bounds[at + 1]
      if (bounds[at + 2] < z0) z0 = bounds[at + 2]
      if (bounds[at + 3] > x1) x1 = bounds[at + 3]
      if (bounds[at + 4] > y1) y1 = bounds[at + 4]
      if (bounds[at + 5] > z1) z1 = bounds[at + 5]
    }
    boxes[6 * node] = x0
    boxes[6 * node + 1] = y0
    boxes[6 * node + 2] = z0
    boxes[6 * node + 3] = x1
    boxes[6 * node + 4] = y1
    boxes[6 * node + 5] = z1
    links[LINKS * node + FIRST_ITEM] = start
    links[LINKS * node + ITEMS] = end - start
  }

  let nodeCount = 1
  const waiting = [0]

  /** Splits the waiting nodes for a while. Returns how far along the primitives it has come. */
  function splitSome(): number {
    let start = 0
    for (let work = 0; waiting.length > 0 && work < PRIMITIVES_PER_YIELD;) {
      const node = waiting.pop()!
      start = links[LINKS * node + FIRST_ITEM]
      const end = start + links[LINKS * node + ITEMS]
      if (end - start <= leafSize) continue
      work += end - start
      const axis = longestAxis(boxes, 6 * node, axes)
      const low = boxes[6 * node + axis]
      const high = boxes[6 * node + axis + 3]
      const isChosen = node === 0 && split !== null
      const position =
        isChosen || splitRule === 'middle' || low === high
          ? low + (isChosen ? split[0] : 0.5) * (high - low)
          : cheapestPosition(start, end, axis, low, high)
      let middle = partition(start, end, axis, position)
      // A cut with nothing on one side would never end.
      if (middle === start || middle === end) middle = (start + end) >> 1
      links[LINKS * node + FIRST_CHILD] = nodeCount
      links[LINKS * node + CHILDREN] = 2
      makeNode(nodeCount, start, middle)
      makeNode(nodeCount + 1, middle, end)
      waiting.push(nodeCount + 1, nodeCount)
      nodeCount += 2
    }
    return start / (count || 1)
  }

  boxes.set(whole)
  links[ITEMS] = count
  while (waiting.length > 0) yield splitSome()
  return { structure: 'bvh', boxes: boxes.slice(0, 6 * nodeCount), links: links.slice(0, LINKS * nodeCount), items }
}
