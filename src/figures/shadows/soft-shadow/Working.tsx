import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { arcAround, squareAround, sweep, type Vec2 } from '#math'
import { Label } from '#stage'
import { Aside, Diagram, Dots, Formula, Headline, Overlay, Path, Plot, Readout, Section, tex } from '#ui'
import type { definition } from './definition'
import { visibilityAt } from './model'

const BLUR = tex`l\,b / a = \tone{light}{\val{blur}}`
const HARD = tex`o\,(a + b) / a = \val{hard}`
const CORE = tex`\val{larger} - \val{smaller} = \tone{shadow}{\val{core}}`

export const OUTLINES = { disc: arcAround, square: squareAround }

function LightFromProbe(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { outline, rays } = result
  const reach = Math.max(0.62 * params.lightSize, 0.3)
  const outlineOf = OUTLINES[params.shape]
  const ends = (reaching: boolean): Vec2[] => rays.filter(({ reaches }) => reaches === reaching).map(({ to }) => to)
  return (
    <Diagram description={labels.seen} x={[-reach, reach]} y={[-reach, reach]} padding={[0, 0, 0, 0]}>
      <Overlay>
        <Path
          points={outlineOf([0, 0], params.lightSize / 2)}
          join="loop"
          tone="light"
          fill={0.85}
          width={params.lightSize ? 1.5 : 8}
        />
        <Path points={outlineOf(outline.centre, outline.radius)} join="loop" color="#2c4a47" fill={0.88} width={0} />
        <Dots points={ends(true)} color="#fff" radius={2.5} />
        <Dots points={ends(false)} color="#fff" radius={2.5} fill={0} width={1.5} opacity={0.6} />
      </Overlay>
    </Diagram>
  )
}

/** The light from the probe, its visible share across the floor, and the widths. */
export function Working(): ReactElement {
  const { params, result, labels, short } = useFigure<typeof definition>()
  const { hardWidth, blurWidth, visibility, rays, reached, inner } = result
  const across: Vec2 = [-2.7 * result.zoom, 2.7 * result.zoom]
  const profile = sweep(across, 200, (x): Vec2 => [x, visibilityAt([x, params.probe[1]], params)])
  const [blur, hard, core] = [blurWidth, hardWidth, Math.abs(2 * inner)].map((width) => short(width, 2))
  const values = { blur, hard, core, larger: inner < 0 ? blur : hard, smaller: inner < 0 ? hard : blur }
  const fillers = { percent: Math.round(100 * visibility), region: labels[result.region], reached, count: rays.length }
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
