import { useCallback, useState, type ReactElement } from 'react'
import type { StepCopies } from './stepCopies'

type Offer = (step: string, canvas: HTMLCanvasElement | null) => void

/** `copies` is for a viewport, and `offer` for each `<StepCopy>` of it. */
export function useStepCopies(): { copies: StepCopies; offer: Offer } {
  const [copies, setCopies] = useState<StepCopies>({})
  return { copies, offer: useCallback((step, canvas) => setCopies((all) => ({ ...all, [step]: canvas })), []) }
}

/** A viewport's picture after an earlier step. */
export function StepCopy({ step, offer }: { step: string; offer: Offer }): ReactElement {
  const ref = useCallback((canvas: HTMLCanvasElement | null) => offer(step, canvas), [offer, step])
  return (
    <div className="gfx-cell">
      <canvas ref={ref} className="gfx-step-copy" />
    </div>
  )
}
