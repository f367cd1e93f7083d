import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { Value } from '#ui'
import type { definition } from './definition'
import { isPlane, PLANES } from './planes'

/** What the current step has found, in one line. */
export function Outcome(): ReactElement {
  const { result, labels, step, stepIndex } = useFigure<typeof definition>()
  const count = result.clippedNdc.length
  if (result.hasZeroW) return <Rich text={labels.zeroW} />
  if (step === 'fan')
    return <Rich text={count ? labels.fan : labels.nothing} fillers={{ count, triangles: count - 2 }} />
  if (!isPlane(step) || result.trivial)
    return <Rich text={labels[result.trivial ?? 'undecided']} fillers={result.combined} />
  const failed = result.stages[stepIndex - 1].filter((corner) => !result.stages[stepIndex].includes(corner))
  const names = failed.map(({ name }) => name).join(', ')
  return (
    <>
      <Value tone="light">{PLANES[step].test}</Value>{' '}
      <Rich text={names ? labels.fails : labels.allPass} fillers={{ names }} />
    </>
  )
}
