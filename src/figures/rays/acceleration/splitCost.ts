import { areaOf, emptyBox, growBox } from './tree'

/** What a step down the tree costs, in primitive tests. */
const STEP_COST = 1

/**
 * C = STEP_COST + (Aₗ Nₗ + Aᵣ Nᵣ) / A at each of `bins` − 1 even cuts across a box. A BVH sorts primitives by their
 * centres and shrinks both boxes; a kd-tree cuts the cell, and a primitive that the cut crosses counts on both sides.
 */
export function splitCosts(
  bounds: Float32Array,
  items: Iterable<number>,
  box: number[],
  axis: number,
  bins: number,
  cutsSpace: boolean,
): number[] {
  const low = box[axis]
  const high = box[axis + 3]
  const binOf = (value: number): number =>
    Math.max(0, Math.min(bins - 1, Math.floor(((value - low) / (high - low || 1)) * bins)))
  const starts = new Int32Array(bins)
  const ends = new Int32Array(bins)
  const binBoxes = cutsSpace ? [] : Array.from({ length: bins }, emptyBox)
  for (const item of items) {
    const from = bounds[6 * item + axis]
    const to = bounds[6 * item + axis + 3]
    starts[binOf(cutsSpace ? from : (from + to) / 2)]++
    ends[binOf(cutsSpace ? to : (from + to) / 2)]++
    if (!cutsSpace) growBox(binBoxes[binOf((from + to) / 2)], 0, bounds, 6 * item)
  }
  const costs = Array<number>(bins - 1).fill(STEP_COST)
  for (const isLeft of [true, false]) {
    const side = cutsSpace ? [...box] : emptyBox()
    for (let step = 0, held = 0; step < bins - 1; step++) {
      const [cut, bin] = isLeft ? [step, step] : [bins - 2 - step, bins - 1 - step]
      held += (isLeft ? starts : ends)[bin]
      if (cutsSpace) side[isLeft ? axis + 3 : axis] = low + ((cut + 1) / bins) * (high - low)
      else growBox(side, 0, binBoxes[bin], 0)
      costs[cut] += (held * areaOf(side)) / (areaOf(box) || 1)
    }
  }
  return costs
}
