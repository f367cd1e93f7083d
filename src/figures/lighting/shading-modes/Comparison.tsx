import type { ReactElement } from 'react'
import { useFigure } from '#core'
import type { Vec2 } from '#math'
import { Aside, Formula, Headline, Note, Overlay, Path, Plot, Section, Segment, Table, tex, Value, Verdict } from '#ui'
import { MODE_TONES } from './Cell'
import type { definition } from './definition'
import { MODES, type Mode } from './params'
import { cellsOf } from './ModesPass'

const BLEND = tex`\val{a} \cdot \val{A} + \val{b} \cdot \val{B} + \val{c} \cdot \val{C}`

/** The intensity along the probe's row, and what each mode gives and costs. */
export function Comparison(): ReactElement {
  const { params, result, labels, stop, fixed } = useFigure<typeof definition>()
  const { row, barycentric, vertexIntensities, triangleCount, vertexCount, fragmentCount } = result
  const top = Math.max(1, params.ka + params.kd + params.ks)
  const intensities = [result.flat, result.gouraud, result.dotProducts, result.phong]
  const costs = [triangleCount, vertexCount, `${vertexCount}*`, fragmentCount]
  const [a, b, c, A, B, C] = [...(barycentric ?? []), ...(vertexIntensities ?? [])].map((value) => fixed(value))
  const usual: Mode[] = params.mode === 'dot-products' ? ['dot-products', 'phong'] : ['flat', 'gouraud', 'phong']
  const named: Mode[] = stop ? ['gouraud'] : usual
  return (
    <>
      <Headline>
        {barycentric
          ? named.map((mode, at) => (
              <span key={mode}>
                {at ? ', ' : 'P: '}
                {labels[mode]} <Value tone={MODE_TONES[mode]}>{fixed(intensities[MODES.indexOf(mode)]!)}</Value>
              </span>
            ))
          : labels.missed}
      </Headline>
      <Aside>
        <Section title={labels.rowTitle} grow={1}>
          <Plot description={labels.row} x={[-1, 1]} y={[0, top]} xLabel="x" yLabel="I">
            <Overlay>
              <Segment from={[params.probe[0], 0]} to={[params.probe[0], top]} tone="probe" dashed />
              {cellsOf(params.mode).map(({ mode }) => (
                <Path
                  key={mode}
                  points={row.map((sample): Vec2 => [sample.x, sample[mode]])}
                  tone={MODE_TONES[mode]}
                  width={mode === 'gouraud' ? 2.5 : 1.5}
                  dashed={mode === 'dot-products'}
                />
              ))}
            </Overlay>
          </Plot>
        </Section>
        <Section>
          <Table
            label={labels.table}
            head={['', labels.atProbe, labels.evaluations]}
            rows={MODES.map((mode, index) => [
              <span data-tone={MODE_TONES[mode]}>{labels[mode]}</span>,
              intensities[index] === null ? '–' : fixed(intensities[index], 3),
              costs[index],
            ])}
          />
          <Note>{labels.costNote}</Note>
          {barycentric && (
            <Verdict>
              {labels.blend}
              <Formula of={BLEND} values={{ a, b, c, A, B, C }} />
            </Verdict>
          )}
        </Section>
      </Aside>
    </>
  )
}
