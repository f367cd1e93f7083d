import { useLayoutEffect, useState, type ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { importAgain } from '../state/importAgain'
import { useFigureEntries, useStore } from '../state/useFigure'

type Form = typeof import('../exercise/QuestionForm').QuestionForm

/** The room for an exercise. Its code is downloaded only by pages that ask something. */
export function Question(): ReactElement | null {
  const frameText = useFrameText()
  const store = useStore()
  const { options, evaluation, active, attempt } = useFigureEntries('options', 'evaluation', 'active', 'attempt')
  const [QuestionForm, setForm] = useState<Form>()
  const isNeeded = options.question !== undefined && active && !QuestionForm

  useLayoutEffect(() => {
    if (!isNeeded) return
    importAgain(() => import('../exercise/QuestionForm')).then(
      (module) => setForm(() => module.QuestionForm),
      store.fail,
    )
    return store.hold()
  }, [store, isNeeded, attempt])

  if (!options.question) return null
  return (
    <div className="gfx-question" role="group" aria-label={frameText.exercise}>
      {QuestionForm && evaluation ? (
        <QuestionForm question={options.question} evaluation={evaluation} />
      ) : (
        frameText.loading
      )}
    </div>
  )
}
