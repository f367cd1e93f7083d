import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { sweep, type Vec2 } from '#math'
import { Label } from '#stage'
import { Aside, Formula, Headline, Overlay, Path, Pictures, Plot, Readout, Section, Table, tex, Value } from '#ui'
import type { definition } from './definition'
import { interpolate } from './model'
import { Screen } from './Screen'
import { SideView } from './SideView'

const DIVISION = tex`s = (s/w) / (1/w) = \val{s} / \val{one} = \tone{normal}{\val{result}}`

export function View(): ReactElement {
  const { params, result, labels, stop, fixed, tuple } = useFigure<typeof definition>()
  const { edges, depths, linear, correct, overW } = result
  const [across, up] = params.probe
  const samples = sweep([0, 1], 48, (share) => ({ share, ...interpolate(edges, params.subdivisions, [share, up]) }))
  const curve = (method: 'linear' | 'correct'): Vec2[] => samples.map((sample) => [sample.share, sample[method][0]])
  const row = (name: string, w: number, divided: number[]): string[] => [
    name,
    fixed(w),
    ...divided.map((value) => fixed(value, 3)),
  ]
  const edgeRow = (name: string, s: number): string[] =>
    row(
      name,
      depths[s],
      [s, up, 1].map((value) => value / depths[s]),
    )
  return (
    <>
      <Pictures>
        {stop === 'from-above' ? (
          <SideView main />
        ) : (
          <>
            {stop !== 'divide' && <Screen isCorrect={false} main={stop === 'question'} />}
            {stop !== 'question' && <Screen isCorrect main />}
          </>
        )}
      </Pictures>
      <Headline>
        {labels.linearS} = <Value tone="x">{fixed(linear[0])}</Value>{' '}
        {fixed(linear[0]) === fixed(correct[0]) ? '≈' : '≠'} {stop === 'midpoint' ? labels.trueS : '(s/w) / (1/w)'} ={' '}
        <Value tone="normal">{fixed(correct[0])}</Value>
      </Headline>
      <Aside>
        <Section grow={1}>
          <SideView />
        </Section>
        <Section grow={1}>
          <Plot description={labels.plot} x={[0, 1]} y={[0, 1]} xLabel={labels.across} yLabel="s">
            <Overlay>
              <Path points={curve('correct')} tone="normal" width={2.5} />
              <Path points={curve('linear')} tone="x" width={2} dashed />
            </Overlay>
            <Label dot at={[across, linear[0]]} tone="x" />
            <Label dot at={[across, correct[0]]} tone="normal" />
          </Plot>
        </Section>
        <Section>
          <Table
            label={labels.table}
            head={['', 'w', 's/w', 't/w', '1/w']}
            rows={[edgeRow(labels.left, 0), row('P', result.w, overW), edgeRow(labels.right, 1)]}
          />
          <Formula
            of={DIVISION}
            values={{ s: fixed(overW[0], 3), one: fixed(overW[2], 3), result: fixed(correct[0]) }}
          />
          <Readout label={labels.correct} tone="normal">
            {tuple(correct)}
          </Readout>
          <Readout label={labels.linear} tone="x">
            {tuple(linear)}
          </Readout>
        </Section>
      </Aside>
    </>
  )
}
