import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { round } from '#math'
import { Aside, Formula, Headline, Note, Readout, Section, Table, tex, Value, Verdict } from '#ui'
import type { definition } from './definition'
import type { Probed, Terrain } from './terrain'

const DECAY = tex`\sigma_i = \sigma_{i-1} \, / \, 2^{H} = \sigma_{i-1} \, / \, \val{factor}`

export function TerrainWorking({ terrain, probed }: { terrain: Terrain; probed: Probed }): ReactElement {
  const { params, result, labels, fixed, short, tuple } = useFigure<typeof definition>()
  const { point, parents, mean, height, level } = probed
  const rows = terrain.stats.map(({ count, sigma, measured }, index) => [
    `${index + 1}`,
    count,
    fixed(sigma, 4),
    fixed(measured, 4),
  ])
  return (
    <>
      <Headline>
        {parents.length > 0 ? (
          <>
            {labels.meanTerm} <Value tone="light">{fixed(mean, 3)}</Value> {height < mean ? '−' : '+'}{' '}
            {labels.offsetTerm} <Value tone="result">{fixed(Math.abs(round(height, 3) - round(mean, 3)), 3)}</Value>
          </>
        ) : (
          labels.height
        )}{' '}
        = <Value tone="probe">{fixed(height, 3)}</Value>
      </Headline>
      <Aside>
        <Verdict>
          <Formula of={DECAY} values={{ factor: short(2 ** params.hurst) }} />
        </Verdict>

        <Table
          label={labels.levels}
          head={[labels.level, labels.points, 'σ', labels.measured]}
          rows={rows}
          current={level - 1}
        />

        <Section title={fill(labels.atProbe, { point: tuple(terrain.rows ? point : [point[0]]) })}>
          {parents.length > 0 && (
            <>
              <Note>
                {fill(labels.parents, {
                  heights: tuple(
                    parents.map((parent) => terrain.heights[terrain.indexOf(parent)]),
                    3,
                  ),
                })}
              </Note>
              <Readout label={labels.mean} tone="light">
                {fixed(mean, 4)}
              </Readout>
              <Readout label={labels.offset} tone="result">
                {fixed(height - mean, 4)}
              </Readout>
            </>
          )}
          <Readout label={labels.height} tone="probe">
            {fixed(height, 4)}
          </Readout>
          <Note>{fill(labels.counts, { vertices: result.vertexCount, triangles: result.triangleCount })}</Note>
        </Section>
      </Aside>
    </>
  )
}
