import { useLayoutEffect, useState } from 'react'
import { runSlice, type Steps } from './jobSlices'
import { useStore } from '../state/useFigure'

const SLICE_MS = 8

/**
 * For a view's own work that is too long for one frame and too short for a worker. Returns the last result until the
 * new one is there, and keeps `settled()` waiting meanwhile. Memoise `start`.
 */
export function useSliced<Output>(start: () => Steps<Output>): Output | undefined {
  const store = useStore()
  const [done, finish] = useState<{ start: typeof start; output: Output }>()
  const isDone = done?.start === start
  useLayoutEffect(() => {
    if (isDone) return
    const release = store.hold()
    const steps = start()
    const timer = setInterval(() => {
      const slice = runSlice(steps, SLICE_MS)
      if (!slice.done) return
      clearInterval(timer)
      finish({ start, output: slice.value })
    })
    return () => {
      clearInterval(timer)
      release()
    }
  }, [store, start, isDone])
  return done?.output
}
