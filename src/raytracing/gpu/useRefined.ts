import { useLayoutEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import type { Texture } from 'three'
import { Accumulator, type Refinement } from './Accumulator'
import { useOwner, useStageState } from '../../stage/viewport/owner'
import { isContextLost, recoveryListeners } from '../../stage/gl/sharedContext'

/** Each showing costs a copy to the page, and changes less than the one before, so the pauses between them grow. */
const FIRST_PAUSE_MS = 250
const LONGEST_PAUSE_MS = 1500

export interface Refined {
  /** The sum, with the count of samples in alpha. Until `work` has a first sample, it is that of the work before. */
  texture?: Texture
  /** From 0 to 1. */
  fraction: number
}

/** Refines an image while the figure is wanted, and keeps `settled()` waiting for it. Memoise `work`. */
export function useRefined(work: Refinement | undefined, size: number): Refined {
  const owner = useOwner()
  const active = useStageState((state) => state.active && !state.unsupported)
  const isWanted = useStageState((state) => state.isWanted)
  const [accumulator] = useState(() => new Accumulator(size))
  const [shown, show] = useState<Refined & { work?: Refinement }>({ fraction: 0 })

  useLayoutEffect(() => {
    if (!active) return
    const forget = (): void => {
      accumulator.release()
      show({ fraction: 0 })
    }
    // At once, or the figure could settle on the emptied image before the refining takes its hold.
    const recover = (): void => flushSync(forget)
    recoveryListeners.add(recover)
    return () => {
      recoveryListeners.delete(recover)
      forget()
    }
  }, [accumulator, active])

  const fraction = !work ? 1 : shown.work === work ? shown.fraction : 0
  const isRunning = active && isWanted && fraction < 1
  useLayoutEffect(() => {
    if (!isRunning || !work) return
    const release = owner.hold()
    let showAt = 0
    let pause = FIRST_PAUSE_MS
    let shownSamples = 0
    const tick = (): void => {
      try {
        const isFinished = !isContextLost() && accumulator.feed(work)
        const { texture, done } = accumulator
        if (isFinished) {
          clearInterval(timer)
          show({ work, texture, fraction: 1 })
        } else if (done > shownSamples && done < work.samples && performance.now() > showAt) {
          showAt = performance.now() + pause
          pause = Math.min(LONGEST_PAUSE_MS, 2 * pause)
          shownSamples = done
          show({ work, texture, fraction: done / work.samples })
        }
      } catch (error) {
        if (isContextLost()) return
        clearInterval(timer)
        owner.fail(error)
      }
    }
    const timer = setInterval(tick, 4)
    return () => {
      clearInterval(timer)
      release()
    }
  }, [owner, accumulator, work, isRunning])

  return { texture: shown.texture, fraction }
}
