import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import type { Vec3, Vec4 } from '#math'
import { Note, Readout, Scroll, Section, Swatch, Table, Verdict } from '#ui'
import type { definition } from './definition'
import type { Pickable } from './scene'

/** The three methods side by side. `readBack` is what the GPU's ID buffer holds, where there is a GPU. */
export function Answers({ readBack }: { readBack?: Vec4 }): ReactElement {
  const { result, labels, fixed, tuple } = useFigure<typeof definition>()
  const { hitRecords, objects } = result
  const bytes = readBack?.slice(0, 3) ?? result.idColor
  const verdict = (name: Pickable['name'] | null | undefined, text: string): ReactElement => (
    <Verdict>
      <Rich text={name ? text : labels.nothing} fillers={{ name: name ? labels[name] : '' }} />
    </Verdict>
  )
  const rows = hitRecords.map(({ object, names, zMin, zMax }) => [
    labels[object],
    tuple(names),
    fixed(zMin, 3),
    fixed(zMax, 3),
  ])
  return (
    <>
      <Section title={labels.selection} grow={1.15}>
        <Scroll label={labels.records}>
          <Table
            label={labels.records}
            head={['', labels.names, labels.zMin, labels.zMax]}
            rows={rows}
            current={hitRecords.findIndex(({ object }) => object === result.bySelection)}
          />
        </Scroll>
        {verdict(result.bySelection, labels.leastDepth)}
      </Section>
      <Section title={labels.colorId} grow={0.9}>
        <Scroll label={labels.colorId}>
          <Readout label={labels.mouse}>{tuple(result.mouse)}</Readout>
          <Readout label={labels.pixel}>{tuple(result.pixel)}</Readout>
          <Readout label="RGB">
            <Swatch srgb={bytes.map((byte) => byte / 255) as Vec3} />
            {tuple(bytes)}
          </Readout>
          {readBack && <Note>{labels.readBack}</Note>}
        </Scroll>
        {verdict(objects.find(({ idColor }) => idColor.join() === bytes.join())?.name, labels.colorOf)}
      </Section>
      <Section title={labels.ray} grow={1.2}>
        <Scroll label={labels.ray}>
          <Readout label="NDC">{tuple(result.ndc, 3)}</Readout>
          <Readout label={labels.nearPoint}>{tuple(result.nearPointEye)}</Readout>
          <Readout label={labels.origin}>{tuple(result.rayOrigin)}</Readout>
          <Readout label={labels.direction}>{tuple(result.rayDirection)}</Readout>
          <Readout label="t">{result.distance === null ? '–' : fixed(result.distance, 3)}</Readout>
        </Scroll>
        {verdict(result.byRay, labels.firstHit)}
      </Section>
    </>
  )
}
