import type { ReactElement } from 'react'
import { Matrix4 } from 'three'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { toRows } from '#math'
import { Aside, Formula, Headline, Matrix, Note, Readout, Section, Table, tex, Value, Verdict, WideNumbers } from '#ui'
import type { definition } from './definition'
import type { Result } from './model'
import { spacesOf, type Params, type SpaceName } from './params'

const FORMULAS = {
  object: tex`p_c = P \, V \, M \, p_o`,
  world: tex`p_w = M \, p_o, \quad M = T \, R \, S`,
  eye: tex`p_e = V \, p_w, \quad V = R^{T} \, T(-e)`,
  squash: tex`p_q = Q \, p_e, \quad P = O \, Q`,
  clip: tex`p_c = P \, p_e`,
  ndc: tex`p_n = p_c \, / \, w_c`,
  window: tex`p_s = W \, p_n`,
}
const REACHED = {
  object: tex`p_o = \tone{probe}{\val{point}}`,
  world: tex`p_w = M \, p_o = \tone{probe}{\val{point}}`,
  eye: tex`p_e = V \, p_w = \tone{probe}{\val{point}}`,
  squash: tex`Q \, p_e \, / \, w = \tone{probe}{\val{point}}`,
  clip: tex`p_c = P \, p_e = \tone{probe}{\val{point}}`,
  ndc: tex`p_n = p_c \, / \, w_c = \tone{probe}{\val{point}}`,
  window: tex`p_s = W \, p_n = \tone{probe}{\val{point}}`,
}
const EULER = tex`V = T_{-d} \, R_z(-\varphi) R_x(\theta) R_y(-\psi) \, T_{-c}`

function outcome({ w, projection }: Params, { cameraFault, ndc, clip, inside, M }: Result) {
  if (cameraFault) return cameraFault
  if (w === 0) return ndc ? 'vanishes' : projection === 'orthographic' ? 'staysVector' : 'zeroW'
  if (!ndc) return 'zeroW'
  if (M.determinant() === 0) return 'singular'
  return inside ? 'inside' : clip![3] < 0 ? (w < 0 ? 'negativeW' : 'behind') : 'outside'
}

/** The vertex in every space, and the matrix of the step on show. */
export function Working(): ReactElement {
  const { params, result, labels, step, stepIndex, short, tuple } = useFigure<typeof definition>()
  const { M, V, P, Q, O, W, object, world, eyeCoords, squashed, clip, ndc, window, inverseW } = result
  const space = step as SpaceName
  const columns = {
    object,
    world,
    eye: eyeCoords,
    squash: squashed && [...squashed, 1],
    clip,
    ndc: ndc && [...ndc, 1],
    window,
  }
  const rows = spacesOf(params).map((name) => [
    labels[name],
    ...[0, 1, 2, 3].map((at) => (columns[name]?.[at] === undefined ? '–' : short(columns[name][at]))),
  ])
  const whole = V && new Matrix4().multiply(P).multiply(V).multiply(M)
  const [symbol, matrix] = (
    {
      object: ['PVM', whole],
      world: ['M', M],
      eye: ['V', V],
      squash: ['Q', Q],
      clip: ['P', P],
      ndc: ['PVM', whole],
      window: ['W', W],
    } as const
  )[space]
  const point = space === 'ndc' ? ndc : space === 'squash' ? squashed : columns[space]
  const isClipped = stepIndex > 2 && params.w !== 0 && !result.inside
  return (
    <>
      <Headline>
        {point ? (
          <Formula of={REACHED[space]} values={{ point: tuple(point) }} />
        ) : V ? (
          labels.noDivision
        ) : (
          labels.noCamera
        )}{' '}
        {point && isClipped && <Value>{labels.clipped}</Value>}
      </Headline>
      <Aside>
        <Section title={labels.coordinates}>
          <WideNumbers label={labels.coordinates}>
            <Table label={labels.coordinates} head={['', 'x', 'y', 'z', 'w']} rows={rows} current={stepIndex} />
          </WideNumbers>
        </Section>
        {result.fittingFovy !== null && (
          <Readout label={labels.fittingFovy} tone="result">
            {short(result.fittingFovy)}°
          </Readout>
        )}
        <Section title={labels[symbol]}>
          <WideNumbers label={labels[symbol]}>
            <div className="gfx-matrices">
              {matrix && <Matrix label={labels[symbol]} symbol={symbol} rows={toRows(matrix)} />}
              {space === 'squash' && <Matrix label={labels.O} symbol="O" rows={toRows(O)} />}
            </div>
            <Formula of={space === 'eye' && params.camera === 'euler' ? EULER : FORMULAS[space]} />
            {space === 'eye' && params.forward === '+z' && <Note>{labels.turnedRound}</Note>}
          </WideNumbers>
          <Verdict>
            <Rich text={labels[outcome(params, result)]} fillers={{ inverseW: short(inverseW ?? 0, 4) }} />
          </Verdict>
        </Section>
      </Aside>
    </>
  )
}
