import type { ReactElement } from 'react'
import { useFigure } from '#core'
import type { Vec3 } from '#math'
import { Aside, Beside, Formula, Headline, Matrix, Note, Pictures, Readout, Section, tex, Value } from '#ui'
import type { definition } from './definition'
import { rgbToXyz } from './gamuts'
import { Horseshoe } from './Horseshoe'
import { CONE_TONES, SpectrumPlot } from './SpectrumPlot'

function Sums({ names, values }: { names: string; values: Vec3 }): ReactElement[] {
  const { fixed } = useFigure<typeof definition>()
  return values.map((value, axis) => (
    <Value key={axis} tone={CONE_TONES[axis]}>{`${names[axis]}\u00a0${fixed(value)} `}</Value>
  ))
}

export function View(): ReactElement {
  const { params, result, labels, tuple } = useFigure<typeof definition>()
  const { xyz, lms, chromaticity, metamerXyz } = result
  return (
    <>
      <Pictures>
        <SpectrumPlot />
        <Beside share={0.72}>
          <Horseshoe />
        </Beside>
      </Pictures>
      <Headline>
        {params.display === 'cones' ? <Sums names="LMS" values={lms} /> : <Sums names="XYZ" values={xyz} />}
        {metamerXyz ? (
          <>
            · {labels.lamps} <Value tone="result">{tuple(metamerXyz)}</Value>
          </>
        ) : (
          <>
            → (x,&nbsp;y)&nbsp;= <Value>{chromaticity ? tuple(chromaticity) : '–'}</Value>
          </>
        )}
      </Headline>
      <Aside>
        <Section title={labels.sums}>
          <Formula of={tex`X = \int P(\lambda)\,R(\lambda)\,\bar{x}(\lambda)\,d\lambda`} />
          <Formula of={tex`x = \frac{X}{X + Y + Z}`} />
          <Readout label="L, M, S">{tuple(lms, 3)}</Readout>
          <Readout label="X, Y, Z">{tuple(xyz, 3)}</Readout>
          <Readout label="x, y">{chromaticity ? tuple(chromaticity, 4) : '–'}</Readout>
          <Readout label={labels.linear}>{tuple(result.rgb, 3)}</Readout>
          <Note>{result.inGamut ? labels.inside : labels.outside}</Note>
        </Section>
        <Section title={`${labels[params.gamut]} → XYZ`}>
          <Matrix label={labels[params.gamut]} rows={rgbToXyz(params.gamut)} decimals={4} />
          <Note>{labels.credit}</Note>
        </Section>
      </Aside>
    </>
  )
}
