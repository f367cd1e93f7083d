import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { Aside, Beside, Formula, Headline, Pictures, Readout, Section, tex, Timeline, useLongest } from '#ui'
import type { definition } from './definition'
import { EnergyPlot } from './EnergyPlot'
import { NetScene } from './NetScene'
import { PhasePlane } from './PhasePlane'

const FORMULAS = {
  'explicit-euler': [tex`x' = x + h\,v`, tex`v' = v + h\,a(x, v)`],
  'symplectic-euler': [tex`v' = v + h\,a(x, v)`, tex`x' = x + h\,v'`],
  'implicit-euler': [tex`v' = v + h\,a(x', v')`, tex`x' = x + h\,v'`],
  verlet: [tex`x' = x + h\,v + \tfrac{1}{2} h^2 a`, tex`v' = v + \tfrac{1}{2} h\,(a + a')`],
  rk4: [tex`y' = y + \tfrac{1}{6} h\,(k_1 + 2k_2 + 2k_3 + k_4)`],
}
const ORDERS = { 'explicit-euler': 1, 'symplectic-euler': 1, 'implicit-euler': 1, verlet: 2, rk4: 4 }

export function View(): ReactElement {
  const { params, result, labels, set, fixed, short } = useFigure<typeof definition>()
  const { system, method, stepCount, stepSize } = params
  const { energyRatio, hasExploded, frames, error } = result
  const lastStep = useLongest(stepCount, system === 'spring' ? 100 : 400)
  const timeline = (
    <Timeline
      label={labels.step}
      at={stepCount}
      to={lastStep}
      step={1}
      seconds={7}
      onChange={(to) => set({ stepCount: to })}
    />
  )
  const shown = (value: number | null): string => (value === null ? '–' : fixed(value, 6))
  return (
    <>
      <Pictures>
        {system === 'spring' ? <PhasePlane>{timeline}</PhasePlane> : <NetScene system={system}>{timeline}</NetScene>}
        <Beside share={0.42}>
          <EnergyPlot lastStep={lastStep} />
        </Beside>
      </Pictures>
      <Headline>
        <Rich
          text={hasExploded ? labels.exploded : labels.energyNow}
          fillers={{ step: frames.length - 1, ratio: fixed(result.now.energyRatio, 3) }}
        />
      </Headline>
      <Aside>
        <Section title={labels.oneStep}>
          {FORMULAS[method].map((formula, line) => (
            <Formula key={line} of={formula} />
          ))}
          {system === 'spring' && <Formula of={tex`a(x, v) = -k\,x - c\,v`} />}
          <Readout label={labels.order}>{ORDERS[method]}</Readout>
        </Section>
        <Section title={`t = ${short(stepCount * stepSize)}`}>
          <Readout label="E / E₀" tone="probe">
            {shown(energyRatio)}
          </Readout>
          {system === 'spring' && (
            <>
              <Readout label="x">{shown(result.position)}</Readout>
              <Readout label="v">{shown(result.velocity)}</Readout>
              <Readout label={labels.error}>{shown(error)}</Readout>
            </>
          )}
        </Section>
      </Aside>
    </>
  )
}
