import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { BUFFERS, Viewport, type OrbitCamera } from '#stage'
import { Aside, Formula, Headline, Matrix, Pictures, Readout, Section, tex, Value, Verdict } from '#ui'
import type { definition } from './definition'
import { Guides } from './Guides'
import { PlanarPasses } from './PlanarPasses'

const CAMERA: OrbitCamera = { target: [0.1, 1.05, 0], distance: 10.4, azimuth: 8, elevation: 27, aspect: 1.25 }
const PROJECTION = tex`M = (\tone{normal}{\pi} \cdot \tone{light}{L})\,I - \tone{light}{L}\,\tone{normal}{\pi}^{\mathsf{T}}`
/** The stops that are about the shadow as a whole. */
const WITHOUT_GUIDES = ['z-fighting', 'double-blending', 'spill', 'stencil']

export function View(): ReactElement {
  const { params, result, labels, step, stop = '', tuple } = useFigure<typeof definition>()
  const { shadowPoint } = result
  return (
    <>
      <Pictures>
        <Viewport
          main
          description={labels.scene}
          camera={CAMERA}
          upTo={step}
          probe={shadowPoint ?? params.probe}
          buffer={BUFFERS}
        >
          <PlanarPasses />
          {!WITHOUT_GUIDES.includes(stop) && <Guides />}
        </Viewport>
      </Pictures>
      <Headline>
        {shadowPoint ? (
          <>
            P′ = M P / w = <Value tone="result">{tuple(shadowPoint, 1)}</Value>
          </>
        ) : (
          labels[result.outcome === 'parallel' ? 'noShadowPoint' : 'noShadow']
        )}
      </Headline>
      <Aside>
        <Section title={labels.matrix}>
          <Readout label={labels.plane} tone="normal">
            {tuple(result.plane)}
          </Readout>
          <Readout label={labels.homogeneousLight} tone="light">
            {tuple(result.light)}
          </Readout>
          <Formula of={PROJECTION} />
          <Matrix label={labels.matrix} symbol={<i>M</i>} rows={result.shadowMatrix} decimals={2} />
        </Section>
        <Section title={labels.atProbe}>
          <Readout label="M P">{tuple(result.projected)}</Readout>
          <Readout label="P′ = M P / w" tone="result">
            {shadowPoint ? tuple(shadowPoint) : '–'}
          </Readout>
          <Readout label={labels.layers}>{result.layers}</Readout>
          <Verdict>
            <Rich text={labels[result.outcome]} />
          </Verdict>
        </Section>
      </Aside>
    </>
  )
}
