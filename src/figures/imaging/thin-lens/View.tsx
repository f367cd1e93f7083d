import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Aside, Beside, Formula, Headline, Note, Pictures, Readout, Section, tex, Value } from '#ui'
import type { definition } from './definition'
import { Photograph } from './Photograph'
import { Rays } from './Rays'

export function View(): ReactElement {
  const { params, result, labels, fixed, short } = useFigure<typeof definition>()
  const { imageDistance, blurDiameter, nearLimit, farLimit, fieldOfView } = result
  const blur = blurDiameter === null ? '–' : `${fixed(blurDiameter)} mm`
  const metres = (distance: number | null): string => short((distance ?? Infinity) / 1000, 2)
  return (
    <>
      <Pictures>
        <Photograph />
        <Beside share={0.55}>
          <Rays />
        </Beside>
      </Pictures>
      <Headline>
        {params.focalLength !== 50 && params.fNumber > 4 ? (
          <>
            {labels.fieldOfView} <Value>{fixed(fieldOfView, 0)}°</Value>
          </>
        ) : (
          <>
            {labels.spreads} <Value tone="result">{blur}</Value>
          </>
        )}
        {nearLimit !== null && (
          <>
            {' '}
            · {labels.sharp}{' '}
            <Value tone="normal">
              {metres(nearLimit)} – {metres(farLimit)} m
            </Value>
          </>
        )}
      </Headline>
      <Aside>
        <Section title={labels.lensEquation}>
          <Formula of={tex`\frac{1}{f} = \frac{1}{\tone{normal}{s}} + \frac{1}{v}`} />
          <Formula
            of={tex`\tone{result}{c} = \frac{f}{N}\,v\,\left| \frac{1}{\tone{probe}{d}} - \frac{1}{\tone{normal}{s}} \right|`}
          />
          {!params.lens && <Note>{labels.noLens}</Note>}
          <Readout label={`${labels.focus}, s`} tone="normal">
            {short(result.focus, 1)} mm
          </Readout>
          <Readout label="P, d" tone="probe">
            {short(result.object, 1)} mm
          </Readout>
          <Readout label={`${labels.sensorDistance}, v`}>{fixed(imageDistance)} mm</Readout>
          <Readout label={`${labels.aperture}, f/N`}>{fixed(result.aperture)} mm</Readout>
          <Readout label={`${labels.blur}, c`} tone="result">
            {blur}
          </Readout>
          <Readout label={labels.fieldOfView}>{fixed(fieldOfView, 1)}°</Readout>
          <Readout label={labels.exposure}>× {short((params.fNumber / 1.4) ** 2, 1)}</Readout>
        </Section>
      </Aside>
    </>
  )
}
