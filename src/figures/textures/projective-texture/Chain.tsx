import type { ReactElement } from 'react'
import type { Texture } from 'three'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { Label, ShowTexture, textureCamera, Viewport } from '#stage'
import { Matrix, Readout, Section, Table, Verdict } from '#ui'
import type { definition } from './definition'

/** The matrices, and the probe's way through them to the image. */
export function Chain({ image }: { image: Texture }): ReactElement {
  const { params, result, labels, short, tuple } = useFigure<typeof definition>()
  const { coordinates, perVertex, read } = result
  const chain = { P: [...params.probe, 1], 'V P': result.inProjector, 'Pr V P': result.clip, 'B Pr V P': result.stpq }
  const rows = Object.entries(chain).map(([name, vector]) => [
    <i key={name}>{name}</i>,
    ...vector.map((value) => short(value, 2)),
  ])
  return (
    <>
      <Section grow={1}>
        <Viewport description={labels.slide} camera={textureCamera} aspect={1}>
          <ShowTexture map={image} />
          {read && (
            <Label dot at={read} tone="probe">
              P
            </Label>
          )}
        </Viewport>
      </Section>
      <Section title={labels.matrix}>
        <Matrix label={labels.matrix} rows={result.textureMatrix} decimals={2} />
      </Section>
      <Section>
        <Table label={labels.chain} head={[labels.atProbe, 'x, s', 'y, t', 'z, p', 'w, q']} rows={rows} />
        <Readout label="(s/q, t/q)" tone="probe">
          {coordinates ? tuple(coordinates, 3) : '–'}
        </Readout>
        {params.divide === 'vertex' && (
          <Readout label={labels.perVertex} tone="result">
            {perVertex ? tuple(perVertex, 3) : '–'}
          </Readout>
        )}
        <Verdict>
          <Rich text={labels[result.outcome]} />
        </Verdict>
      </Section>
    </>
  )
}
