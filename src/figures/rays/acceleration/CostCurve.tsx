import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { clamp, round, type Vec2 } from '#math'
import { Handle } from '#stage'
import { Overlay, Path, Plot } from '#ui'
import type { definition } from './definition'
import { splitCosts } from './splitCost'
import { KD_BINS, rootBox } from './structures'
import { boundsOf, longestAxis } from './tree'

/** A multiple of the builders' bins, so that the curve passes through the cuts that they try. */
const BINS = 4 * KD_BINS

/** The surface-area cost of each cut of the root, with a handle that makes the cut. */
export function CostCurve(): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const { soup } = result
  const cutsSpace = params.structure === 'kd-tree'
  const { curve, axis, low, high } = useMemo(() => {
    const { bounds, whole } = boundsOf(soup.triangles)
    const box = cutsSpace ? rootBox(soup, whole) : whole
    const along = longestAxis(box, 0, soup.axes)
    const costs = splitCosts(bounds, Array(bounds.length / 6).keys(), box, along, BINS, cutsSpace)
    return {
      axis: along,
      low: box[along],
      high: box[along + 3],
      curve: costs.map((cost, cut): Vec2 => [(cut + 1) / BINS, cost]),
    }
  }, [soup, cutsSpace])
  const cheapest = curve.filter((_, cut) => cut % 4 === 3).reduce((best, point) => (point[1] < best[1] ? point : best))
  const share = params.split?.[0] ?? (params.splitRule === 'middle' ? 0.5 : cheapest[0])
  const [, cost] = curve[clamp(Math.round(share * BINS) - 1, 0, BINS - 2)]
  const costs = curve.map(([, height]) => height)
  const least = Math.min(...costs)
  const most = Math.max(...costs)
  const place = (at: number): number => low + at * (high - low || 1)
  return (
    <Plot
      description={labels.costPlot}
      x={[place(0), place(1)]}
      y={[least - 0.2 * (most - least) - 0.1, most + 0.1]}
      xLabel={fill(labels.cutAt, { axis: 'xyz'[axis] })}
      yLabel={labels.cost}
      padding={[2, 1.2, 2.7, 3.2]}
    >
      <Overlay>
        <Path points={curve.map(([at, height]): Vec2 => [place(at), height])} tone="reflected" width={2} />
      </Overlay>
      <Handle
        name={labels.split}
        label={short(cost, 1)}
        tone="reflected"
        side="above"
        at={[place(share), cost]}
        decimals={3}
        valueText={short(cost, 1)}
        onMove={([x]) => set({ split: [round(clamp((x - low) / (high - low || 1), 0.02, 0.98), 3)] })}
      />
    </Plot>
  )
}
