import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { radians } from '#math'
import { Aside, Beside, Formula, Headline, Matrix, Note, Pictures, Readout, Section, tex, Value } from '#ui'
import type { definition } from './definition'
import { isOnGimbals } from './params'
import { AnglePlot, QuaternionCircle } from './plots'
import { EndScene, MainScene } from './scenes'

const FORMULAS = {
  euler: tex`e = (1 - t)\,e_0 + t\,e_1`,
  matrix: tex`M = (1 - t)\,M_0 + t\,M_1`,
  nlerp: tex`q = \frac{(1 - t)\,q_0 + t\,q_1}{\lVert (1 - t)\,q_0 + t\,q_1 \rVert}`,
  slerp: tex`q = \frac{\sin((1 - t)\Omega)\,q_0 + \sin(t\Omega)\,q_1}{\sin\Omega}`,
}

function Summary(): ReactElement {
  const { params, result, labels, fixed } = useFigure<typeof definition>()
  const { angle, pathAngle, determinant, turn } = result
  if (isOnGimbals(params))
    return Math.abs(Math.cos(radians(params.pitch))) < 1e-9 ? (
      <Rich text={labels.locked} />
    ) : (
      <>
        <Value tone="y">
          {labels.yaw} {fixed(params.yaw, 0)}°
        </Value>{' '}
        ·{' '}
        <Value tone="z">
          {labels.pitch} {fixed(params.pitch, 0)}°
        </Value>{' '}
        ·{' '}
        <Value tone="x">
          {labels.roll} {fixed(params.roll, 0)}°
        </Value>
      </>
    )
  if (params.method === 'matrix') return <Rich text={labels.volume} fillers={{ share: fixed(100 * determinant, 0) }} />
  if (params.method === 'euler') {
    const least = Math.min(turn[3], 360 - turn[3])
    return <Rich text={labels.detour} fillers={{ path: fixed(pathAngle, 0), least: fixed(least, 0) }} />
  }
  return <Rich text={labels.turned} fillers={{ angle: fixed(angle!, 1), whole: fixed(turn[3], 0) }} />
}

export function View(): ReactElement {
  const { params, result, labels, tuple, fixed } = useFigure<typeof definition>()
  const { quaternion, axis, eulerAngles, angle } = result
  const shown = (numbers: number[] | null, decimals: number): string => (numbers ? tuple(numbers, decimals) : '–')
  return (
    <>
      <Pictures>
        <MainScene />
        {params.display === 'poses' && (
          <Beside share={0.42}>
            <EndScene end="from" />
            <EndScene end="to" />
          </Beside>
        )}
        {params.display === 'quaternions' && (
          <Beside share={0.8}>
            <QuaternionCircle />
          </Beside>
        )}
      </Pictures>
      <Headline>
        <Summary />
      </Headline>
      <Aside>
        <Section title={labels.quaternion}>
          <Formula of={tex`q = (\tone{reflected}{n}\,\sin\tfrac{\theta}{2},\ \cos\tfrac{\theta}{2})`} />
          <Readout label="±q" tone="probe">
            {shown(quaternion, 3)}
          </Readout>
          <Readout label="n" tone="reflected">
            {shown(axis, 3)}
          </Readout>
        </Section>
        <Section title={labels.euler}>
          <Formula of={tex`M = \tone{y}{R_y}\,\tone{z}{R_z}\,\tone{x}{R_x}`} />
          <Readout label="e (°)">{shown(eulerAngles, 1)}</Readout>
          <Matrix label={labels.matrix} symbol="M" rows={result.matrix} />
        </Section>
        {!isOnGimbals(params) && (
          <>
            <Section title={labels.blend}>
              <Formula of={FORMULAS[params.method]} />
              {params.method === 'slerp' && <Formula of={tex`\cos\Omega = q_0 \cdot q_1`} />}
              <Readout label={labels.angleAxis} tone="probe">
                {angle === null ? '–' : fixed(angle, 4)}
              </Readout>
              {params.method === 'matrix' && <Note>{labels.nearest}</Note>}
            </Section>
            <Section grow={1}>
              <AnglePlot />
            </Section>
          </>
        )}
      </Aside>
    </>
  )
}
