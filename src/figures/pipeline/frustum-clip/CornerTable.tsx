import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { CLIP_PLANES, divideByW, dot, type Vec4 } from '#math'
import { Scroll, Table } from '#ui'
import type { definition } from './definition'
import { asBits, outcodeOf, type Corner } from './model'

/** The corners that the current step works on, with what it finds for each. */
export function CornerTable(): ReactElement {
  const { result, labels, step, stepIndex, fixed, short, tuple } = useFigure<typeof definition>()
  const { stages } = result
  const plane = (CLIP_PLANES as Record<string, Vec4 | undefined>)[step]
  const before = stages[plane ? stepIndex - 1 : 0]
  const after = stages[Math.min(stepIndex, 6)]

  const finding = (corner: Corner): string => {
    if (!plane) return after.includes(corner) ? tuple(divideByW(corner.clip)) : labels.removed
    if (before.includes(corner)) return fixed(dot(plane, corner.clip))
    return fill(labels.cutAt, { edge: corner.cut!.edge, t: short(corner.cut!.t) })
  }
  // A new corner is on its plane, whatever rounding says.
  const outcode = ({ clip: [x, y, z, w], cut }: Corner): string =>
    asBits(outcodeOf([x, y, z, cut ? w + 1e-9 * Math.abs(w) : w]))
  const rows = [...new Set([...before, ...after])].map((corner) => [
    <b key="name" data-tone={corner.cut ? 'result' : 'probe'}>
      {corner.name}
    </b>,
    ...corner.clip.map((value) => fixed(value)),
    outcode(corner),
    ...(stepIndex > 0 ? [finding(corner)] : []),
  ])
  const head = ['', 'x', 'y', 'z', 'w', labels.outcode, ...(stepIndex > 0 ? [plane ? 'd' : labels.ndcColumn] : [])]
  return (
    <Scroll label={labels.corners}>
      <Table dense label={labels.corners} head={head} rows={rows} />
    </Scroll>
  )
}
