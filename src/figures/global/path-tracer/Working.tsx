import { useCallback, type ReactElement } from 'react'
import { useFigure, useSliced } from '#core'
import { meanOf, plus, type Vec3 } from '#math'
import { IgnoredNote } from '#raytracing'
import { ColorValue, ErrorPlot, Formula, Note, Readout, Section, Table, tex, Verdict } from '#ui'
import type { definition } from './definition'
import type { model } from './model'
import { noiseBySampler } from './noise'
import type { Params } from './params'

const EQUATION = tex`L = L_e + \textstyle\int f_r \, L_i \cos\theta \, d\omega`
const TERMS = [tex`L_e`, tex`+ \, T L_e`, tex`+ \, T^2 L_e`, tex`+ \, T^3 L_e + \cdots`]
const SAMPLER_TONES = { uniform: 'result', cosine: 'refracted', light: 'light' } as const
const MOST_TYPES = 7

function Noise({ params }: { params: Params }): ReactElement {
  const { labels } = useFigure<typeof definition>()
  const measured = useSliced(useCallback(() => noiseBySampler(params), [params])) ?? []
  const curves = measured.map(({ sampling, points }) => ({
    points,
    label: labels[sampling],
    tone: SAMPLER_TONES[sampling],
    isChosen: sampling === params.sampling || measured.length === 1,
  }))
  return <ErrorPlot description={labels.noisePlot} xLabel={labels.samples} yLabel={labels.noise} curves={curves} />
}

/** The probed pixel: its terms, its types of path, and its noise. */
export function Working({ params, probed }: { params: Params; probed: ReturnType<typeof model> }): ReactElement {
  const { labels, fixed } = useFigure<typeof definition>()
  const { terms, pathTypes, radiance } = probed
  const shownTerms = [
    ...terms.slice(0, 3),
    ...(terms.length > 3 ? [terms.slice(3).reduce((sum: Vec3, term) => plus(sum, term))] : []),
  ]
  return (
    <>
      <Section title={labels.equation}>
        <Formula of={EQUATION} />
        <div>
          {shownTerms.map((term, index) => (
            <Readout key={index} label={<Formula of={TERMS[index]} />}>
              <ColorValue of={term} />
            </Readout>
          ))}
        </div>
        <Verdict>
          <Readout label={<i>L</i>}>
            <ColorValue of={radiance} />
          </Readout>
        </Verdict>
        <IgnoredNote
          scene={params.scene}
          entries={['ambient', 'ks', 'shininess']}
          sentence={labels.ignored}
          otherwise={labels.operator}
        />
      </Section>
      <Section>
        <Table
          label={labels.pathTypes}
          head={[labels.path, labels.found, labels.adds]}
          rows={pathTypes
            .slice(0, MOST_TYPES)
            .map(({ path, count, radiance: part }) => [path, count, fixed(meanOf(part), 3)])}
        />
        {pathTypes.length === 0 && <Note>{labels.noPaths}</Note>}
      </Section>
      <Section grow={1}>
        <Noise params={params} />
      </Section>
    </>
  )
}
