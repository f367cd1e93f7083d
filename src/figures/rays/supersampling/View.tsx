import { useCallback, type ReactElement } from 'react'
import { useFigure, useSliced } from '#core'
import { fill } from '#i18n'
import { Label } from '#stage'
import {
  Aside,
  ErrorPlot,
  Formula,
  Headline,
  Inset,
  Note,
  Overlay,
  Pictures,
  PixelImage,
  Readout,
  Section,
  Segment,
  tex,
  Value,
} from '#ui'
import { CloseUp } from './CloseUp'
import type { definition } from './definition'
import { errorCurves } from './estimate'
import { ImagePass } from './ImagePass'
import { HEIGHT, PATTERNS, WIDTH } from './params'
import { SCENES } from './scenes'

const MEAN = tex`\dfrac{\Sigma \, w f}{\Sigma \, w} = \tone{probe}{\val{estimate}}`
const PATTERN_TONES = {
  regular: 'x',
  random: 'reflected',
  jittered: 'probe',
  poisson: 'normal',
  adaptive: 'light',
  cone: 'result',
} as const

const STOPS_INSIDE_PIXEL = ['one-pixel', 'adaptive']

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
  const { params, result, labels, stop, set, fixed } = useFigure<typeof definition>()
  const { pattern, compare, pixel } = params
  const isInsidePixel = stop !== undefined && STOPS_INSIDE_PIXEL.includes(stop)
  const hasOneSample = compare && pixel[0] < WIDTH / 2
  return (
    <>
      <Pictures>
        <PixelImage
          description={labels.image}
          size={[WIDTH, HEIGHT]}
          name={labels.pixel}
          pixel={pixel}
          hidesPixel={stop !== undefined && !isInsidePixel}
          onChoose={(chosen) => set({ pixel: chosen })}
        >
          <ImagePass />
          {compare && (
            <>
              <Overlay>
                <Segment from={[0, -1]} to={[0, 1]} tone="result" width={2} />
              </Overlay>
              <Label at={[0, 0.92]} side="left">
                {labels.one}
              </Label>
              <Label at={[0, 0.92]} tone={PATTERN_TONES[pattern]}>
                {pattern === 'cone'
                  ? labels.cone
                  : fill(labels.many, { count: result.sampler.tile.count, pattern: labels[pattern] })}
              </Label>
            </>
          )}
        </PixelImage>
        {isInsidePixel ? (
          <CloseUp title={labels.atPixel} />
        ) : (
          <Inset title={labels.atPixel} corner="bottom-left">
            <CloseUp />
          </Inset>
        )}
      </Pictures>
      <Headline>
        {hasOneSample && `${labels.one}: ${fixed(SCENES[params.scene](pixel[0] + 0.5, pixel[1] + 0.5))}; `}
        {pattern === 'cone' ? (
          labels.cone
        ) : (
          <>
            <i>N</i> = {result.own.length}
          </>
        )}
        : {labels.estimate} <Value tone="probe">{fixed(result.estimate)}</Value>, {labels.truth} ≈{' '}
        <Value>{fixed(result.reference)}</Value>
      </Headline>
      <Aside>
        <Section>
          {pattern === 'cone' ? (
            <Note>{labels.footprint}</Note>
          ) : (
            <Formula of={MEAN} values={{ estimate: fixed(result.estimate) }} />
          )}
          <Readout label={labels.reference}>{fixed(result.reference)}</Readout>
          <Readout label={labels.count}>{result.own.length}</Readout>
          <Readout label={labels.gap}>{fixed(result.minimumDistance)}</Readout>
        </Section>
        <Section grow={1.9}>
          <Errors />
          <Note>
            {PATTERNS.map((one) => (
              <b key={one} data-tone={PATTERN_TONES[one]}>
                {labels[one]}{' '}
              </b>
            ))}
          </Note>
          <Note>{hasOneSample ? labels.leftHalf : labels.slope}</Note>
        </Section>
      </Aside>
    </>
  )
}
