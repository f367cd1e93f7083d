import type { ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { useFigureEntries } from '../state/useFigure'
import { useLazy } from './useLazy'

const loadForm = () => import('../exercise/QuestionForm')

/** The room for an exercise. Its code is downloaded only by pages that ask something. */
export function Question(): ReactElement | null {
  const frameText = useFrameText()
  const { options, evaluation, active } = useFigureEntries('options', 'evaluation', 'active')
  const form = useLazy(loadForm, options.question !== undefined && active)
  if (!options.question) return null
  return (
    <div className="gfx-question" role="group" aria-label={frameText.exercise}>
      {form && evaluation ? (
        <form.QuestionForm question={options.question} evaluation={evaluation} />
      ) : (
        frameText.loading
      )}
    </div>
  )
}
