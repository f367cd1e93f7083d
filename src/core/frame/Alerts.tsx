import type { ReactElement } from 'react'
import { frameText } from '../../i18n/frameText'
import { useFigureEntries, useStore } from '../state/useFigure'

export function Alerts(): ReactElement | null {
  const store = useStore()
  const { problems, optionProblems, wording, failure } = useFigureEntries(
    'problems',
    'optionProblems',
    'wording',
    'failure',
  )
  const all = [...new Set([...wording.problems, ...optionProblems, ...problems])]
  if (all.length === 0 && !failure) return null
  return (
    <div className="gfx-alert" role="alert">
      {all.map((problem) => (
        <p key={problem}>{problem}</p>
      ))}
      {failure && (
        <p>
          {failure}{' '}
          <button type="button" className="gfx-link" onClick={store.retry}>
            {frameText.retry}
          </button>
        </p>
      )}
    </div>
  )
}
