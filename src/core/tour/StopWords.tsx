import { useState, type ReactElement } from 'react'
import { Rich } from '../../i18n/Rich'
import { useFrameText } from '../../i18n/useLanguage'
import { Icon } from '../../ui/controls/Icon'
import { useFigureState, useStore } from '../state/useFigure'
import type { WordedStop } from './stops'
import { seenIn, useStop } from './useStop'

/** Once done, it stays ticked for as long as the reader is at its stop. */
function Task({ stop }: { stop: WordedStop }): ReactElement {
  const frameText = useFrameText()
  const { definition } = useStore()
  const [isDone, setDone] = useState(false)
  const isDoneNow = useFigureState((state) => {
    const seen = state.stop === stop.id && seenIn(definition, state)
    return Boolean(seen && stop.isDone?.(seen))
  })
  if (isDoneNow && !isDone) setDone(true)
  return (
    <p className="gfx-task" data-done={isDone || undefined}>
      <Icon name={isDone ? 'ticked' : 'circle'} />
      <span>
        <Rich text={stop.task!} />
      </span>
      {isDone && <span className="gfx-spoken">{frameText.taskDone}</span>}
    </p>
  )
}

/** Always there, since a screen reader hears only of changes to a live region that it already knows. */
export function StopWords(): ReactElement {
  const { stop } = useStop()
  return (
    <div className="gfx-stop" aria-live="polite">
      {stop && (
        <div key={stop.id}>
          {stop.title && <p className="gfx-stop-title">{stop.title}</p>}
          <p className="gfx-stop-text">{stop.isOwn ? stop.text : <Rich text={stop.text ?? ''} />}</p>
          {stop.task && <Task stop={stop} />}
        </div>
      )}
    </div>
  )
}
