import type { ReactElement } from 'react'
import { useLanguage } from '../../i18n/useLanguage'
import { useFigureState } from '../state/useFigure'

/** Says what was left out of the model on show. Its own look does not matter under a texture. */
export function FileNotes(): ReactElement | null {
  const language = useLanguage()
  const model = useFigureState(({ evaluation }) => evaluation?.assets.model)
  const texture = useFigureState(({ evaluation }) => evaluation?.assets.texture)
  const notes = model?.notes?.concat(texture ? [] : model.lookNotes!)
  return notes?.length ? (
    <div className="gfx-notice" role="status" tabIndex={0}>
      {notes.map((note) => note.in(language)).join(' ')}
    </div>
  ) : null
}
