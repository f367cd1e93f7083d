import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { Aside, Formula, Headline, Pictures, Readout, Section, tex, Value, Verdict } from '#ui'
import { CostCurve } from './CostCurve'
import type { definition } from './definition'
import { FlatSpace } from './FlatSpace'
import { HeatMap } from './HeatMap'
import { hasSplits } from './params'
import { progressOf } from './progress'
import { SolidSpace } from './SolidSpace'
import { TreeDiagram } from './TreeDiagram'

const COST = tex`\tone{reflected}{C} = 1 + (A_l N_l + A_r N_r) / A`
const WORK = tex`\tone{probe}{\val{nodes}} + \tone{light}{\val{tests}} = \val{sum}`

const STOPS_WITH_TREE = ['hierarchy', 'walk']

export function View(): ReactElement {
  const { params, result, labels, stop, short } = useFigure<typeof definition>()
  const { events, primitiveCount } = result
  const upTo = params.stepByStep ? Math.min(params.event, events.length) : events.length
  const progress = useMemo(() => progressOf(events.slice(0, upTo), upTo < events.length), [events, upTo])
  const { counts, current, nearest } = progress
  const nodes = counts.entered + counts.culled
  const tests = counts.missed + counts.hit
  const sentence = current
    ? labels[current.kind]
    : upTo < events.length
      ? labels.ready
      : nearest
        ? labels.found
        : labels.nothing
  return (
    <>
      <Pictures>
        {params.dimensions === 2 ? <FlatSpace progress={progress} /> : <SolidSpace progress={progress} />}
        {(!stop || STOPS_WITH_TREE.includes(stop)) && <TreeDiagram progress={progress} />}
      </Pictures>
      <Headline>
        {labels.nodes}: <Value tone="probe">{nodes}</Value>, {labels.tested}:{' '}
        <Value tone="light">{fill(labels.outOf, { tests, count: primitiveCount })}</Value>
        {result.tree.light && upTo === events.length && <Rich text={result.inShadow ? labels.inShadow : labels.lit} />}
      </Headline>
      <Aside>
        <Section>
          <Readout label={labels.nodeVisits} tone="probe">
            {nodes}
          </Readout>
          <Readout label={labels.primitiveTests} tone="light">
            {fill(labels.outOf, { tests, count: primitiveCount })}
          </Readout>
          {params.structure === 'grid' && (
            <Readout label={labels.mailboxSkips} tone="normal">
              {counts.skipped}
            </Readout>
          )}
          <Readout label={labels.work}>
            <Formula of={WORK} values={{ nodes, tests, sum: nodes + tests }} />
          </Readout>
          <Readout label={labels.meanCost}>{short(result.meanCost, 1)}</Readout>
          <Verdict>
            <Rich text={sentence} fillers={{ distance: short(nearest?.t ?? 0, 2) }} />
          </Verdict>
        </Section>
        {hasSplits(params) && (
          <Section grow={1.4}>
            <CostCurve />
            <Formula of={COST} />
          </Section>
        )}
        <HeatMap />
      </Aside>
    </>
  )
}
