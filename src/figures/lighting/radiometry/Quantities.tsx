import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { sweep, type Vec2 } from '#math'
import type { Tone } from '#stage'
import { Aside, Dots, Formula, Headline, Overlay, Path, Plot, Section, Table, tex, Value, Verdict } from '#ui'
import type { definition } from './definition'
import { model } from './model'

const FORMULAS = {
  flux: tex`\Phi_v = 683\, V(\lambda)\, \Phi = \val{efficacy} \cdot \val{flux}`,
  intensity: tex`I = \dfrac{\Phi}{4\pi}, \quad I \tone{result}{\omega} = \val{received}\ \mathrm{W}`,
  irradiance: tex`E = \dfrac{\Phi \cos\theta}{4\pi r^2} = \dfrac{\val{flux} \cdot \val{cosine}}{4\pi \cdot \val{r}^2}`,
  radiance: tex`L = \dfrac{I / r^2}{\tone{result}{\Omega}} = \dfrac{\val{facing}}{\tone{result}{\val{omega}}} = \val{radiance}`,
}

/** For each step: the param that varies, its range, and the value that follows. */
const CURVES = {
  flux: ['wavelength', [380, 700], 'efficacy', 'λ (nm)', 'lm/W'],
  intensity: ['distance', [0.6, 3.6], 'solidAngle', 'r (m)', 'ω (sr)'],
  irradiance: ['distance', [1, 3.6], 'irradiance', 'r (m)', 'E (W/m²)'],
  tilted: ['tilt', [-90, 90], 'irradiance', 'θ (°)', 'E (W/m²)'],
  radiance: ['distance', [0.6, 3.6], 'radiance', 'r (m)', 'L'],
} as const

function Curve({
  of: [name, [from, to], value, xLabel, yLabel],
}: {
  of: (typeof CURVES)[keyof typeof CURVES]
}): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const points = sweep([from, to], 64, (x): Vec2 => [x, model({ ...params, [name]: x })[value]])
  const top = 1.15 * Math.max(1e-3, ...points.map(([, y]) => y))
  return (
    <Section grow={1}>
      <Plot
        description={fill(labels.plot, { y: yLabel, x: xLabel })}
        x={[from, to]}
        y={[0, top]}
        xLabel={xLabel}
        yLabel={yLabel}
      >
        <Overlay>
          <Path points={points} tone="light" width={2.5} />
          <Dots points={[[params[name], result[value]]]} tone="probe" radius={4.5} />
        </Overlay>
      </Plot>
    </Section>
  )
}

export function Quantities(): ReactElement {
  const { params, result, labels, step, short } = useFigure<typeof definition>()
  const rounded = (value: number): string => short(value, value < 1 ? 3 : value < 100 ? 2 : 0)
  const current = step as keyof typeof FORMULAS
  const twins: [string, number, string, string, number, string][] = [
    [labels.flux, params.flux, 'W', labels.luminousFlux, result.luminousFlux, 'lm'],
    [labels.intensity, result.intensity, 'W/sr', labels.luminousIntensity, result.luminousIntensity, 'cd'],
    [labels.irradiance, result.irradiance, 'W/m²', labels.illuminance, result.illuminance, 'lx'],
    [labels.radiance, result.radiance, 'W/(m² sr)', labels.luminance, result.luminance, 'cd/m²'],
  ]
  const cell = (name: string, value: number, unit: string): ReactElement => (
    <div data-announce="">
      <small>{name}</small>
      <br /> <b>{rounded(value)}</b> {unit}
    </div>
  )
  const numbers = {
    flux: params.flux,
    efficacy: result.efficacy,
    received: result.receivedFlux,
    r: params.distance,
    cosine: Math.max(0, -result.normal[0]),
    facing: result.intensity / params.distance ** 2,
    omega: result.sourceSolidAngle,
    radiance: result.radiance,
  }
  const value = (tone: Tone, of: number): ReactElement => <Value tone={tone}>{rounded(of)}</Value>
  const headlines = {
    flux: (
      <>
        {value('light', params.flux)} W · {rounded(result.efficacy)} lm/W = <b>{rounded(result.luminousFlux)} lm</b>
      </>
    ),
    intensity:
      numbers.cosine > 0 ? (
        <>
          I ω = {value('light', result.intensity)} W/sr · {value('result', result.solidAngle)} sr ={' '}
          <b>{rounded(result.receivedFlux)} W</b>
        </>
      ) : (
        <>
          I = {value('light', params.flux)} W / 4π = <b>{rounded(result.intensity)} W/sr</b>
        </>
      ),
    irradiance: (
      <>
        E = {value('light', result.intensity)} W/sr · {value('normal', numbers.cosine)} /{' '}
        {value('probe', params.distance)}² = <b>{rounded(result.irradiance)} W/m²</b>
      </>
    ),
    radiance: (
      <>
        L = {value('light', numbers.facing)} / {value('result', numbers.omega)} sr ={' '}
        <b>{rounded(result.radiance)} W/(m² sr)</b>
      </>
    ),
  }
  return (
    <>
      <Headline>{headlines[current]}</Headline>
      <Aside>
        <Curve of={CURVES[current === 'irradiance' && Math.abs(params.tilt) > 45 ? 'tilted' : current]} />
        <Section>
          <Table
            label={labels.table}
            head={[labels.radiometric, labels.photometric]}
            current={Object.keys(FORMULAS).indexOf(current)}
            rows={twins.map(([a, b, c, d, e, f]) => [cell(a, b, c), cell(d, e, f)])}
          />
          <Verdict>
            <Formula
              of={FORMULAS[current]}
              values={Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, rounded(value)]))}
            />
          </Verdict>
        </Section>
      </Aside>
    </>
  )
}
