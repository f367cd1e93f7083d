import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import type { Vec3, Vec4 } from '#math'
import { Aside, Headline, Note, Readout, Section, Swatch, Table, Value, Verdict } from '#ui'
import { CallOutcome } from './CallByCall'
import type { definition } from './definition'
import type { Pickable } from './scene'

/** The three methods together. `readBack` is what the GPU's ID buffer holds, where there is a GPU. */
export function Answers({ readBack }: { readBack?: Vec4 }): ReactElement {
  const { params, result, labels, step, fixed, tuple } = useFigure<typeof definition>()
  const { hitRecords, objects } = result
  const bytes = readBack?.slice(0, 3) ?? result.idColor
  const answer = (name: Pickable['name'] | null | undefined, text: string): ReactElement => (
    <Rich text={name ? text : labels.nothing} fillers={{ name: name ? labels[name] : '' }} />
  )
  const bySelection = answer(result.bySelection, labels.leastDepth)
  const byColor = answer(objects.find(({ idColor }) => idColor.join() === bytes.join())?.name, labels.colorOf)
  const byRay = answer(result.byRay, labels.firstHit)
  const color = (
    <>
      <Swatch srgb={bytes.map((byte) => byte / 255) as Vec3} />
      {tuple(bytes)}
    </>
  )
  const rows = hitRecords.map(({ object, names, zMin, zMax }) => [
    labels[object],
    tuple(names),
    fixed(zMin, 3),
    fixed(zMax, 3),
  ])
  return (
    <>
      <Headline>
        {params.stepByStep && <CallOutcome />}
        {step === 'selection' && !params.stepByStep && (
          <>
            {labels.records}: <Value tone="probe">{hitRecords.length}</Value> → {bySelection}
          </>
        )}
        {step === 'color-id' && (
          <>
            {color} → {byColor}
          </>
        )}
        {step === 'ray' && (
          <>
            <Value tone="probe">{tuple(result.mouse)}</Value> →{' '}
            {result.distance !== null && (
              <>
                t = <Value tone="result">{fixed(result.distance, 2)}</Value> →{' '}
              </>
            )}
            {byRay}
          </>
        )}
      </Headline>
      <Aside>
        <Section title={labels.selection}>
          <Table
            label={labels.records}
            head={['', labels.names, labels.zMin, labels.zMax]}
            rows={rows}
            current={hitRecords.findIndex(({ object }) => object === result.bySelection)}
          />

          <Verdict>{bySelection}</Verdict>
        </Section>
        <Section title={labels.colorId}>
          <Readout label={labels.mouse}>{tuple(result.mouse)}</Readout>
          <Readout label={labels.pixel}>{tuple(result.pixel)}</Readout>
          <Readout label="RGB">{color}</Readout>
          {readBack && <Note>{labels.readBack}</Note>}

          <Verdict>{byColor}</Verdict>
        </Section>
        <Section title={labels.ray}>
          <Readout label="NDC">{tuple(result.ndc, 3)}</Readout>
          <Readout label={labels.nearPoint}>{tuple(result.nearPointEye)}</Readout>
          <Readout label={labels.origin}>{tuple(result.rayOrigin)}</Readout>
          <Readout label={labels.direction}>{tuple(result.rayDirection)}</Readout>
          <Readout label="t">{result.distance === null ? '–' : fixed(result.distance, 3)}</Readout>

          <Verdict>{byRay}</Verdict>
        </Section>
      </Aside>
    </>
  )
}
