import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import type { Vec3, Vec4 } from '#math'
import { Formula, Section, Swatch, Table, tex, Verdict } from '#ui'
import type { definition } from './definition'
import { NAMES } from './layers'

const BLEND = tex`D \leftarrow F_s\,S + F_d\,D`

/** The probed pixel after each of the layers drawn so far. */
export function Arithmetic(): ReactElement {
  const { params, result, labels, stepIndex, tuple, short } = useFigure<typeof definition>()
  const colorCell = (color: Vec4): ReactElement => (
    <>
      <Swatch srgb={color.slice(0, 3) as Vec3} />
      {color.map((value) => short(value, 2)).join('\u2002')}
    </>
  )
  const factorText = ([r, g, b]: number[]): string => (r === g && g === b ? short(r, 2) : tuple([r, g, b]))
  const rows = result.draws
    .slice(0, stepIndex)
    .map(({ layer, source, sourceFactor, bufferFactor, fate, buffer }) =>
      fate === 'blended'
        ? [NAMES[layer], colorCell(source), factorText(sourceFactor), factorText(bufferFactor), colorCell(buffer)]
        : [NAMES[layer], labels[fate], '', '', colorCell(buffer)],
    )
  return (
    <>
      <Section grow={1}>
        <Table
          dense
          label={labels.arithmetic}
          head={['', labels.source, labels.sourceFactor, labels.bufferFactor, labels.result]}
          rows={[['–', '', '', '', colorCell(params.clearColor)], ...rows]}
        />
      </Section>
      <Section title={labels.atProbe} width={16}>
        <Formula of={BLEND} />
        {stepIndex === NAMES.length && (
          <Verdict>
            <Rich
              text={result.matches ? labels.matches : labels.differs}
              fillers={{ reference: tuple(result.reference) }}
            />
          </Verdict>
        )}
      </Section>
    </>
  )
}
