import { useLayoutEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { useOwner, useStageState } from '#stage'

const DURATION_MS = 800

/** Follows `goal` smoothly, so that the eye can see one stage become the next. The figure settles when it has arrived. */
export function useEased(goal: number): number {
  const owner = useOwner()
  const isStill = !useStageState((state) => state.active) || matchMedia('(prefers-reduced-motion: reduce)').matches
  const [shown, setShown] = useState(goal)
  const latest = useRef(goal)
  useLayoutEffect(() => {
    const from = latest.current
    if (from === goal) return
    if (isStill) return setShown((latest.current = goal))
    const release = owner.hold()
    const start = performance.now()
    const timer = setInterval(() => {
      const share = Math.min(1, (performance.now() - start) / DURATION_MS)
      latest.current = share < 1 ? from + (goal - from) * share * share * (3 - 2 * share) : goal
      // At once, so that the figure does not settle before the last frame shows.
      flushSync(() => setShown(latest.current))
      if (share === 1) stop()
    }, 16)
    const stop = (): void => {
      clearInterval(timer)
      release()
    }
    return stop
  }, [goal, isStill, owner])
  return isStill ? goal : shown
}
