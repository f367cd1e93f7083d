import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Formula, Readout, tex } from '#ui'
import type { definition } from './definition'
import type { Test } from './model'

const DISCRIMINANT = tex`\Delta = b^2 - 4ac = \tone{normal}{\val{discriminant}}`
const ROOTS = tex`t = \dfrac{-b \pm \sqrt{\Delta}}{2a} = \tone{result}{\val{roots}}`
const PLANE = tex`t = -\dfrac{n \cdot o + D}{n \cdot d} = -\dfrac{\val{height}}{\val{slope}} = \tone{result}{\val{t}}`
const SEGMENT = tex`o + t\,d = A + s\,(B - A)`
const TRIANGLE = tex`o + t\,d = A + u\,e_1 + v\,e_2`
const NEAR = tex`t_0 = \max(\val{ends}) = \tone{result}{\val{t}}`
const FAR = tex`t_1 = \min(\val{ends}) = \tone{result}{\val{t}}`

/** The number that decides the test. */
export function Evidence({ test }: { test: Test }): string {
  const { labels, tuple, short } = useFigure<typeof definition>()
  switch (test.kind) {
    case 'sphere':
      return `Δ = ${short(test.discriminant, 2)}`
    case 'plane':
      return `n · d = ${short(test.slope, 2)}`
    case 'segment':
      return test.s === undefined ? 'det = 0' : `s = ${short(test.s, 2)}`
    case 'moller-trumbore':
      return test.uv ? `(u, v) = ${tuple(test.uv)}` : 'det = 0'
    case 'projection':
      if (test.crossings) return `${labels.crossings} = ${test.crossings.length}`
      return test.uv ? `(u, v) = ${tuple(test.uv)}` : `n · d = ${short(test.plane.slope, 2)}`
    case 'spans':
      return `t₀ = ${short(test.near, 2)} ${test.near <= test.far ? '≤' : '>'} t₁ = ${short(test.far, 2)}`
  }
}

/** The test's formulas, with this ray's numbers. */
export function Working({ test }: { test: Test }): ReactElement {
  const { labels, tuple, list, short } = useFigure<typeof definition>()
  const shown = (value?: number): string => (value === undefined ? '–' : short(value, 2))
  switch (test.kind) {
    case 'sphere':
      return (
        <>
          <Readout label="(a, b, c)">{tuple([test.a, test.b, test.c])}</Readout>
          <Formula of={DISCRIMINANT} values={{ discriminant: shown(test.discriminant) }} />
          <Formula of={ROOTS} values={{ roots: list(test.roots.map(shown)) || '–' }} />
        </>
      )
    case 'plane':
      return <Formula of={PLANE} values={{ height: shown(test.height), slope: shown(test.slope), t: shown(test.t) }} />
    case 'segment':
      return (
        <>
          <Formula of={SEGMENT} />
          <Readout label="det = d × (B − A)">{shown(test.determinant)}</Readout>
          <Readout label="t = (A − o) × (B − A) / det" tone="result">
            {shown(test.t)}
          </Readout>
          <Readout label="s = (A − o) × d / det">{shown(test.s)}</Readout>
        </>
      )
    case 'moller-trumbore':
      return (
        <>
          <Formula of={TRIANGLE} />
          <Readout label="det = (d × e₂) · e₁">{shown(test.determinant)}</Readout>
          <Readout label="u = (d × e₂) · (o − A) / det">{shown(test.uv?.[0])}</Readout>
          <Readout label="v = ((o − A) × e₁) · d / det">{shown(test.uv?.[1])}</Readout>
          <Readout label="t = ((o − A) × e₁) · e₂ / det" tone="result">
            {shown(test.t)}
          </Readout>
        </>
      )
    case 'projection':
      return (
        <>
          <Readout label="n">{tuple(test.normal)}</Readout>
          <Working test={test.plane} />
          {test.uv && <Readout label="(u, v)">{tuple(test.uv)}</Readout>}
          {test.crossings && (
            <Readout label={test.crossings.length % 2 ? labels.odd : labels.even} tone="probe">
              {test.crossings.length}
            </Readout>
          )}
        </>
      )
    case 'spans': {
      const [enter, leave] = test.spans.at(-1)!
      const earlier = test.spans.slice(0, -1)
      const before = [Math.max(...earlier.map(([end]) => end)), Math.min(...earlier.map(([, end]) => end))]
      return (
        <>
          <Readout label={labels.span}>{tuple([enter, leave])}</Readout>
          <Formula of={NEAR} values={{ ends: list([before[0], enter].map(shown)), t: shown(test.near) }} />
          <Formula of={FAR} values={{ ends: list([before[1], leave].map(shown)), t: shown(test.far) }} />
        </>
      )
    }
  }
}
