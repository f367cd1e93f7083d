import { useCallback, type ReactElement } from 'react'
import { useFigure, useSliced } from '#core'
import { fill } from '#i18n'
import { Label } from '#stage'
import { Aside, ErrorPlot, Formula, Note, Overlay, Path, Pictures, PixelImage, Readout, Row, Section, tex } from '#ui'
import { CloseUp } from './CloseUp'
import type { definition } from './definition'
import { errorCurves } from './estimate'
import { ImagePass } from './ImagePass'
import { HEIGHT, PATTERNS, WIDTH } from './params'

const MEAN = tex`\dfrac{\Sigma \, w f}{\Sigma \, w} = \tone{probe}{\val{estimate}}`
const PATTERN_TONES = {
  regular: 'x',
  random: 'reflected',
  jittered: 'probe',
  poisson: 'normal',
  adaptive: 'light',
} as const

function Errors(): ReactElement {
  const { params, labels } = useFigure<typeof definition>()
  const { scene, filter, threshold, seed } = params
  const lines = useSliced(
    useCallback(() => errorCurves({ scene, filter, threshold, seed }), [scene, filter, threshold, seed]),
  )
  const curves = PATTERNS.map((pattern, index) => ({
    label: labels[pattern],
    tone: PATTERN_TONES[pattern],
    isChosen: pattern === params.pattern,
    points: lines?.[index] ?? [],
  }))
  return <ErrorPlot description={labels.errorPlot} xLabel={labels.samples} yLabel={labels.error} curves={curves} />
}

export function View(): ReactElement {
  const { params, result, labels, set, fixed } = useFigure<typeof definition>()
  const { pattern, compare, pixel } = params
  return (
    <>
      <Pictures>
        <PixelImage
          description={labels.image}
          size={[WIDTH, HEIGHT]}
          name={labels.pixel}
          pixel={pixel}
          onChoose={(chosen) => set({ pixel: chosen })}
        >
          <ImagePass />
          {compare && (
            <>
              <Overlay>
                <Path
                  points={[
                    [0, -1],
                    [0, 1],
                  ]}
                  tone="result"
                  width={2}
                />
              </Overlay>
              <Label at={[0, 0.92]} side="left">
                {labels.one}
              </Label>
              <Label at={[0, 0.92]} tone={PATTERN_TONES[pattern]}>
                {fill(labels.many, { count: params.samples, pattern: labels[pattern] })}
              </Label>
            </>
          )}
        </PixelImage>
      </Pictures>
      <Aside>
        <Row grow={1}>
          <Section grow={1.15}>
            <CloseUp />
          </Section>
          <Section title={labels.atPixel} grow={1}>
            <Formula of={MEAN} values={{ estimate: fixed(result.estimate) }} />
            <Readout label={labels.reference}>{fixed(result.reference)}</Readout>
            <Readout label={labels.count}>{result.own.length}</Readout>
            <Readout label={labels.gap}>{fixed(result.minimumDistance)}</Readout>
          </Section>
        </Row>
        <Section grow={1.9}>
          <Errors />
          <Note>
            {PATTERNS.map((one) => (
              <b key={one} data-tone={PATTERN_TONES[one]}>
                {labels[one]}{' '}
              </b>
            ))}
          </Note>
          <Note>{compare && pixel[0] < WIDTH / 2 ? labels.leftHalf : labels.slope}</Note>
        </Section>
      </Aside>
    </>
  )
}
