import type { ReactElement } from 'react'
import { problemsOf } from '../state/FigureStore'
import { useFigureEntries, useStore } from '../state/useFigure'

export function Alerts(): ReactElement | null {
  const store = useStore()
  const state = useFigureEntries('problems', 'optionProblems', 'wording', 'failure')
  const { failure } = state
  const { language } = state.wording
  const all = problemsOf(state)
  if (all.length === 0 && !failure) return null
  return (
    <div className="gfx-alert" role="alert">
      {all.map((problem) => (
        <p key={problem.english}>{problem.in(language)}</p>
      ))}
      {failure && (
        <p>
          {failure.in(language)}{' '}
          <button type="button" className="gfx-link" onClick={store.retry}>
            {language.frame.retry}
          </button>
        </p>
      )}
    </div>
  )
}
