import type { ReactElement } from 'react'
import { Rich } from '../../i18n/Rich'
import { useFrameText } from '../../i18n/useLanguage'
import { problemsOf } from '../state/FigureStore'
import { useFigureEntries, useFigureState, useStore } from '../state/useFigure'

export function Alerts(): ReactElement | null {
  const store = useStore()
  const state = useFigureEntries('problems', 'optionProblems', 'wording', 'failure')
  const { failure } = state
  const { language } = state.wording
  const all = problemsOf(state)
  if (all.length === 0 && !failure) return null
  return (
    <div className="gfx-alert" role="alert" tabIndex={0}>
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

/** Says that the picture is broken on purpose, also while the listing is out of sight. */
export function CallsOff(): ReactElement | null {
  const frameText = useFrameText()
  const { setup } = useStore()
  const count = useFigureState((state) => (state.isAsking ? 0 : state.off.length))
  if (count === 0) return null
  return (
    <div className="gfx-notice">
      <Rich text={frameText.callsOff} fillers={{ count }} />{' '}
      <button type="button" className="gfx-link" onClick={() => setup.look({ off: [] })}>
        {frameText.restoreCalls}
      </button>
    </div>
  )
}
