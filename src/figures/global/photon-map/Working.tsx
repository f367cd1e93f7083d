import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { meanOf, type Vec2 } from '#math'
import { IgnoredNote } from '#raytracing'
import { Formula, Note, Overlay, Path, Plot, Readout, Section, Segment, Table, tex, Verdict } from '#ui'
import type { definition } from './definition'
import { colorOf, forPhotonsNear, KINDS } from './photonMap'

const ESTIMATE = tex`E = \textstyle\sum \Phi_p \, / \, (\pi \tone{result}{r}^2) = \val{total}`
const RINGS = 48

/** The estimate from photons of all kinds as the disc grows: noisy at first, then biased. */
function EstimateByRadius(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { traced, contact } = result
  const reach = Math.max(0.4, params.radius)
  const curve = useMemo(() => {
    const rings = new Float64Array(RINGS)
    const add = (distanceSquared: number, look: number): number =>
      (rings[Math.floor((RINGS * Math.sqrt(distanceSquared)) / reach)] += meanOf(colorOf(look)))
    if (contact) KINDS.forEach((_, kind) => forPhotonsNear(traced, kind, contact.point, contact.normal, reach, add))
    let inside = 0
    return Array.from(rings, (power, ring): Vec2 => {
      const radius = ((ring + 1) * reach) / RINGS
      return [radius, ((inside += power) * traced.photonPower) / (Math.PI * radius ** 2)]
    })
  }, [traced, contact, reach])
  const top = 1.1 * Math.max(0.01, ...curve.map(([, estimate]) => estimate))
  const brightest = result.gathered.toSorted((a, b) => meanOf(b.irradiance) - meanOf(a.irradiance))[0]
  const used = brightest?.radius ?? params.radius
  return (
    <Plot description={labels.plot} x={[0, reach]} y={[0, top]} xLabel={labels.radius} yLabel={labels.estimate}>
      <Overlay>
        <Segment from={[used, 0]} to={[used, top]} tone="result" dashed />
        <Path points={curve} tone="light" width={2} />
      </Overlay>
    </Plot>
  )
}

export function Working(): ReactElement {
  const { params, result, labels, fixed } = useFigure<typeof definition>()
  const { gathered, irradiance } = result
  const isFull = result.traced.sent > 0 && result.traced.sent < params.photons
  return (
    <>
      <Section title={labels.firstPass}>
        {(['emittedPower', 'absorbedPower', 'escapedPower'] as const).map((name) => (
          <Readout key={name} label={labels[name]}>
            {fixed(meanOf(result[name]))}
          </Readout>
        ))}
        <Readout label={labels.stored}>{result.storedCount}</Readout>
        <IgnoredNote
          scene={params.scene}
          entries={['ambient', 'ks', 'shininess']}
          sentence={labels.ignored}
          otherwise={fill(isFull ? labels.full : labels.each, {
            sent: result.traced.sent,
            power: fixed(1000 * result.photonPower, 3),
          })}
        />
      </Section>
      <Section title={labels.secondPass}>
        {irradiance && (
          <Table
            label={labels.secondPass}
            head={['', labels.found, 'r', 'E']}
            rows={gathered.map(({ kind, count, radius, irradiance: part }) => [
              labels[kind],
              count,
              fixed(radius, 3),
              fixed(meanOf(part)),
            ])}
          />
        )}
        <Verdict>
          {irradiance ? <Formula of={ESTIMATE} values={{ total: fixed(meanOf(irradiance)) }} /> : labels.missed}
        </Verdict>
        {params.directLight !== 'photons' && (
          <Note>{params.directLight === 'rays' ? labels.byRays : labels.noDirect}</Note>
        )}
      </Section>
      <Section grow={1}>
        <EstimateByRadius />
      </Section>
    </>
  )
}
