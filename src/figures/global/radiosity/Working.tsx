import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { meanOf, plus, scaled, toSrgb, tripleAt, type Vec2, type Vec3 } from '#math'
import { IgnoredNote } from '#raytracing'
import { ColorValue, Dots, Formula, Overlay, Path, Plot, Readout, Section, tex, Value, Verdict } from '#ui'
import type { definition } from './definition'

const EQUATION = tex`B_i = E_i + \rho_i \textstyle\sum_j \tone{probe}{F_{ij}} B_j`
const MOST_PLOTTED = 120

/** What the step on show has found. */
export function Outcome(): ReactElement {
  const { result, labels, step, fixed } = useFigure<typeof definition>()
  const { radiosity, formFactors, iterations, residual } = result
  if (!radiosity || step === 'mesh') return <Rich text={labels.unknowns} fillers={{ count: result.patchCount }} />
  if (step === 'form-factors')
    return (
      <>
        {fill(labels.seen, { count: formFactors.filter((factor) => factor > 0).length })},{' '}
        <Value tone="probe">Σ F = {fixed(result.rowSum)}</Value>
      </>
    )
  return (
    <>
      {fill(labels.progress, { iterations, percent: fixed(100 * residual, 1) })}:{' '}
      <Value tone="probe">
        B<sub>i</sub>&nbsp;=&nbsp;{fixed(meanOf(radiosity))}
      </Value>
    </>
  )
}

export function MatrixRow(): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { formFactors } = result
  const bars = formFactors.flatMap((factor, patch): Vec2[] =>
    factor > 0
      ? [
          [patch, 0],
          [patch, factor],
        ]
      : [],
  )
  return (
    <Plot
      description={labels.row}
      x={[0, Math.max(1, formFactors.length - 1)]}
      y={[0, Math.max(1e-3, ...formFactors)]}
      xLabel={labels.patchAxis}
      yLabel={labels.rowTitle}
      padding={[2, 0.8, 2.7, 3.3]}
    >
      <Overlay>
        <Path points={bars} join="pairs" tone="probe" />
      </Overlay>
    </Plot>
  )
}

export function Convergence(): ReactElement {
  const { params, result, labels, short } = useFigure<typeof definition>()
  const { residuals, iterations } = result.solution
  const last = residuals.length - 1
  const floor = Math.log10(params.tolerance) - 0.4
  const pointAt = (done: number): Vec2 => [done, Math.max(floor, Math.log10(residuals[done]))]
  // Dense at the start, where shooting falls fastest.
  const curve = Array.from({ length: MOST_PLOTTED + 1 }, (_, index) =>
    pointAt(Math.round(last * (index / MOST_PLOTTED) ** 2)),
  )
  const top = Math.max(0, ...curve.map(([, height]) => height))
  return (
    <Plot
      description={labels.convergence}
      x={[0, Math.max(2, last)]}
      y={[floor, top]}
      xLabel={params.solver === 'shooting' ? labels.shots : labels.sweeps}
      yLabel={labels.residual}
      yTick={(power) => `${short(100 * 10 ** power, power < -2 ? 4 : 0)}%`}
      padding={[2, 1.2, 2.7, 3.3]}
    >
      <Overlay>
        <Path points={curve} tone="result" width={2} />
        <Dots points={[pointAt(iterations)]} tone="result" radius={4.5} />
      </Overlay>
    </Plot>
  )
}

/** The probed patch's equation, with the solution so far on its right-hand side. */
export function Equation(): ReactElement {
  const { params, result, labels, fixed } = useFigure<typeof definition>()
  const { patch, formFactors, solution, mesh, radiosity, residual, iterations } = result
  if (patch === null || !radiosity) return <Verdict>{labels.empty}</Verdict>
  const arriving = formFactors.reduce(
    (sum: Vec3, factor, other) => plus(sum, tripleAt(solution.radiosity, 3 * other), factor),
    [0, 0, 0],
  )
  const asRadiance = (of: Vec3): ReactElement => (
    <ColorValue of={of} swatch={toSrgb(scaled(of, 2 ** params.exposure / Math.PI))} />
  )
  const isStuck = solution.residuals.at(-1)! > params.tolerance
  return (
    <Section>
      <Formula of={EQUATION} />
      <Readout label={labels.source}>{asRadiance(tripleAt(solution.sources, 3 * patch))}</Readout>
      <Readout label={labels.reflectance}>
        <ColorValue of={tripleAt(mesh.patches.reflectance, 3 * patch)} />
      </Readout>
      <Readout label={labels.arriving}>{asRadiance(arriving)}</Readout>
      <Verdict>
        <Readout label={labels.radiosity}>{asRadiance(radiosity)}</Readout>
      </Verdict>
      <IgnoredNote
        scene={params.scene}
        entries={['kr', 'kt', 'ks', 'ambient', 'background']}
        sentence={labels.ignored}
        otherwise={fill(isStuck ? labels.stuck : labels.state, { iterations, percent: fixed(100 * residual, 1) })}
      />
    </Section>
  )
}
