import { lengthOf, type Vec2 } from '#math'
import type { Chart } from './cut'
import { areaVector, twiceFlatArea } from './triangles'

/** Between the charts and the edge of the texture. */
const MARGIN = 0.04
/** Between charts, so that filtering does not mix them, as a share of the side of an average one. */
const GUTTER = 0.07

function boxOf(layout: Float64Array): { low: Vec2; size: Vec2 } {
  const low: Vec2 = [Infinity, Infinity]
  const high: Vec2 = [-Infinity, -Infinity]
  layout.forEach((value, at) => {
    low[at % 2] = Math.min(low[at % 2], value)
    high[at % 2] = Math.max(high[at % 2], value)
  })
  return { low, size: [high[0] - low[0], high[1] - low[1]] }
}

/** At the area that it has on the surface, so that every chart gets its share of texels. */
function atTrueSize(layout: Float64Array, chart: Chart): Float64Array {
  const area = chart.faces.reduce((sum, _, face) => sum + lengthOf(areaVector(chart, face)), 0)
  const flatArea = chart.faces.reduce(
    (sum, _, face) => sum + Math.abs(twiceFlatArea(layout, chart.indices, face)) / 2,
    0,
  )
  const scale = Math.sqrt(area / (flatArea || area))
  return layout.map((value) => scale * value)
}

/** Puts boxes on shelves of this width, the tallest first. Returns their corners, and the longer side of it all. */
function shelve(sizes: Vec2[], width: number, gutter: number): { corners: Vec2[]; side: number } {
  const corners: Vec2[] = []
  let left = 0
  let bottom = 0
  let top = 0
  let side = 0
  for (const box of [...sizes.keys()].sort((a, b) => sizes[b][1] - sizes[a][1])) {
    const [wide, tall] = sizes[box]
    if (left > 0 && left + wide > width) [left, bottom] = [0, top + gutter]
    corners[box] = [left, bottom]
    top = Math.max(top, bottom + tall)
    side = Math.max(side, top, left + wide)
    left += wide + gutter
  }
  return { corners, side }
}

/** All the charts' layouts, one after another, side by side in the unit square. */
export function pack(charts: Chart[], layouts: Float64Array[]): Float64Array {
  const sized = layouts.map((layout, chart) => atTrueSize(layout, charts[chart]))
  const boxes = sized.map(boxOf)
  const sizes = boxes.map(({ size }) => size)
  const leastSide = Math.sqrt(sizes.reduce((sum, [wide, tall]) => sum + wide * tall, 0))
  const gutter = (GUTTER * leastSide) / Math.sqrt(charts.length)
  const tries = Array.from({ length: 16 }, (_, index) => shelve(sizes, leastSide * (0.9 + index / 25), gutter))
  const { corners } = tries.reduce((best, next) => (next.side < best.side ? next : best))

  const packed = Float64Array.from(
    sized.flatMap((layout, chart) => [
      ...layout.map((value, at) => value - boxes[chart].low[at % 2] + corners[chart][at % 2]),
    ]),
  )
  const { size } = boxOf(packed)
  const scale = (1 - 2 * MARGIN) / (Math.max(...size) || 1)
  return packed.map((value, at) => 0.5 + scale * (value - size[at % 2] / 2))
}
