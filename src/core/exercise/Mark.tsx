import type { ReactElement } from 'react'
import { fill } from '../../i18n/format'
import { Rich } from '../../i18n/Rich'
import { useLanguage } from '../../i18n/useLanguage'
import { useStore } from '../state/useFigure'
import type { CommonMistake, Verdict } from './judge'
import { valueText } from './valueText'

/** Whether one answer is right; and if not, the key and the mistake that it looks like. */
export function Mark({ name, expected, verdict }: { name: string; expected: unknown; verdict: Verdict }): ReactElement {
  const language = useLanguage()
  const { frame } = language
  const { text } = useStore().definition
  const { isRight, mistake, error } = verdict
  if (isRight) return <b>✓ {frame.right}</b>
  const decimals = error && Math.max(0, -Math.floor(Math.log10(error)))
  const key = valueText(expected, language, text.choices?.[name], decimals)
  return (
    <>
      <b>✗ {fill(error ? frame.wrongSampled : frame.wrong, { expected: key })}</b>
      {mistake && (
        <span className="gfx-mistake">
          <Rich text={text.mistakes?.[mistake] ?? frame[`${mistake as CommonMistake}Mistake`]} />
        </span>
      )}
    </>
  )
}
