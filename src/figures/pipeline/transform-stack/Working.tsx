import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { Aside, Headline, Matrix, Note, Readout, Section, Value, Verdict, WideNumbers } from '#ui'
import type { definition } from './definition'
import { symbolOf } from './StackEditor'

/** The step's own matrix, the product so far, and what follows from it. */
export function Working(): ReactElement {
  const { params, result, labels, stepIndex, short, tuple } = useFigure<typeof definition>()
  const stage = result.stages[stepIndex]
  const { inverse, normalMatrix, determinant, naive, right } = stage
  const symbols = result.stack.slice(0, stepIndex).map(symbolOf)
  const own = result.matrices[stepIndex - 1]
  const factors = symbols.toReversed().join(' · ') || 'I'
  const lean = right?.length() ? (naive.angleTo(right) * 180) / Math.PI : 0
  return (
    <>
      <Headline>
        {params.showNormals && right ? (
          <>
            <Value tone="x">M n</Value> {fill(labels.leans, { angle: short(lean, 1) })}{' '}
            <Value tone="normal">(M⁻¹)ᵀ n</Value>
          </>
        ) : (
          <>
            <Value tone="result">P′</Value> = {symbols.length > 4 ? 'M' : factors} · <Value tone="probe">P</Value> ={' '}
            <Value tone="result">{tuple(stage.transformedPoint)}</Value>
          </>
        )}
      </Headline>
      <Aside>
        <Section>
          <WideNumbers label={labels.matrices}>
            <div className="gfx-matrices">
              {own && !params.showNormals && (
                <Section title={symbols.at(-1)}>
                  <Matrix label={symbols.at(-1)!} rows={own} />
                </Section>
              )}
              <Section title={`M = ${factors}`}>
                <Matrix label={labels.product} rows={stage.matrix} />
              </Section>
              {inverse && (
                <Section title="M⁻¹">
                  <Matrix label={labels.inverse} rows={inverse} />
                </Section>
              )}
              {normalMatrix && params.showNormals && (
                <Section title="(M⁻¹)ᵀ">
                  <Matrix label={labels.normalMatrix} rows={normalMatrix} />
                </Section>
              )}
            </div>
          </WideNumbers>
          <Verdict>
            <Rich text={labels[inverse ? stage.class : 'singular']} /> {determinant < 0 && labels.mirrored}
          </Verdict>
          {result.dropsZ && <Note>{labels.dropsZ}</Note>}
        </Section>
        <Section>
          <Readout label="det M">{short(determinant, 4)}</Readout>
          <Readout label="P′ = M P" tone="result">
            {tuple(stage.transformedPoint, 3)}
          </Readout>
          {params.showNormals && (
            <Readout label="M n" tone="x">
              {tuple(stage.naiveNormal)}
            </Readout>
          )}
          {params.showNormals && stage.transformedNormal && (
            <>
              <Readout label="(M⁻¹)ᵀ n" tone="normal">
                {tuple(stage.transformedNormal)}
              </Readout>
              <Readout label={labels.lean}>{short(lean, 1)}°</Readout>
            </>
          )}
        </Section>
      </Aside>
    </>
  )
}
