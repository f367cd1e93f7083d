import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { clamp, sweep, type Vec2 } from '#math'
import { Label } from '#stage'
import { Aside, Formula, Headline, Overlay, Path, Plot, Readout, Section, tex } from '#ui'
import type { definition } from './definition'
import { LightFromProbe } from './LightFromProbe'
import { visibilityAt } from './model'

const BLUR = tex`l\,b / a = \tone{light}{\val{blur}}`
const HARD = tex`o\,(a + b) / a = \val{hard}`
const CORE = tex`\val{larger} - \val{smaller} = \tone{shadow}{\val{core}}`

/** The light from the probe, its visible share across the floor, and the widths. */
export function Working(): ReactElement {
  const { params, result, labels, short } = useFigure<typeof definition>()
  const { hardWidth, blurWidth, visibility, rays, reached, inner } = result
  const across: Vec2 = [-2.7 * result.zoom, 2.7 * result.zoom]
  const profile = sweep(across, 200, (x): Vec2 => [x, visibilityAt([x, params.probe[1]], params)])
  const [blur, hard, core] = [blurWidth, hardWidth, Math.abs(2 * inner)].map((width) => short(width, 2))
  const values = { blur, hard, core, larger: inner < 0 ? blur : hard, smaller: inner < 0 ? hard : blur }
  // Rounding must not claim all or none of the light for a point that sees a part of it.
  const percent = visibility % 1 ? clamp(Math.round(100 * visibility), 1, 99) : 100 * visibility
  const fillers = { percent, region: labels[result.region], reached, count: rays.length }
  return (
    <>
      <Headline>
        <Rich text={rays.length > 0 ? labels.sampled : labels.sees} fillers={fillers} />
      </Headline>
      <Aside>
        <Section title={labels.seenTitle} grow={0.75}>
          <LightFromProbe />
        </Section>
        <Section grow={1}>
          <Plot description={labels.plot} x={across} y={[0, 1]} xLabel="x" yLabel={labels.visible}>
            <Overlay>
              <Path points={profile} tone="light" width={2.5} />
            </Overlay>
            <Label dot at={[params.probe[0], visibility]} tone="probe" />
          </Plot>
        </Section>
        <Section>
          <Readout label={labels.penumbraWidth}>
            <Formula of={inner < 0 ? HARD : BLUR} values={values} />
          </Readout>
          <Readout label={inner < 0 ? labels.blurWidth : labels.hardWidth}>
            <Formula of={inner < 0 ? BLUR : HARD} values={values} />
          </Readout>
          <Readout label={inner < 0 ? labels.antumbraWidth : labels.umbraWidth}>
            <Formula of={CORE} values={values} />
          </Readout>
        </Section>
      </Aside>
    </>
  )
}
