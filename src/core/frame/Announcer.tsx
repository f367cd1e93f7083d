import { useEffect, useRef, useState, type ReactElement, type RefObject } from 'react'
import { useFigureState } from '../state/useFigure'

const QUIET_MS = 700
const MOST_SPOKEN = 4

/** Once the reader pauses, speaks the readouts (`data-announce`) that their change altered. */
export function Announcer({ rootRef }: { rootRef: RefObject<HTMLElement | null> }): ReactElement {
  const evaluation = useFigureState((state) => state.evaluation)
  const step = useFigureState((state) => state.step)
  const stop = useFigureState((state) => state.stop)
  const known = useRef<string[]>(undefined)
  const knownStop = useRef(stop)
  const [spoken, setSpoken] = useState('')

  useEffect(() => {
    const root = rootRef.current
    if (!evaluation || !root) return
    const read = (): string[] =>
      [...root.querySelectorAll<HTMLElement>('[data-announce]')].map(
        (readout) => readout.dataset.announce || readout.textContent,
      )
    if (!known.current) return void (known.current = read())
    const timer = setTimeout(() => {
      const changed = read().filter((line) => !known.current!.includes(line))
      known.current = read()
      // A change made by a script, away from the reader's focus, would only be noise.
      const hasFocus = root.contains((root.getRootNode() as Document | ShadowRoot).activeElement)
      // A new stop's own words are being read, and numbers would cut in.
      const isNewStop = knownStop.current !== stop
      knownStop.current = stop
      if (hasFocus && !isNewStop && changed.length > 0) setSpoken(changed.slice(-MOST_SPOKEN).join('. '))
    }, QUIET_MS)
    return () => clearTimeout(timer)
  }, [rootRef, evaluation, step, stop])

  return (
    <div className="gfx-spoken" aria-live="polite" aria-atomic>
      {spoken}
    </div>
  )
}
