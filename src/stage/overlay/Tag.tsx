import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react'
import type { Vec2 } from '../../math/tuples'
import { useStageState } from '../viewport/owner'
import type { Tone } from '../viewport/palette'
import { placeLabelsSoon, type Side } from './placeLabels'

export interface TagProps {
  /** In the CSS pixels of the picture that holds it. */
  at: Vec2
  tone?: Tone
  /** The side that is tried first. */
  side?: Side
  /** The distance from `at`, in label heights. */
  gap?: number
  /** Plain text with no plate behind it, for axes and other background. */
  quiet?: boolean
  children: ReactNode
}

const STATES_A_NUMBER = /[=≈%°]|\d[.,]\d|\s[−-]?\d|^[−-]?\d+$/

/** A text label that keeps clear of the other labels and the handles of its picture. */
export function Tag({ at, tone = 'ink', side = 'right', gap = 0.35, quiet, children }: TagProps): ReactElement {
  const ref = useRef<HTMLSpanElement>(null)
  const isAsking = useStageState((state) => state.isAsking)
  useLayoutEffect(() => {
    const label = ref.current!
    label.toggleAttribute('data-withheld', isAsking && STATES_A_NUMBER.test(label.textContent))
    placeLabelsSoon(label.parentElement!)
  })
  return (
    <span
      ref={ref}
      className={quiet ? 'gfx-label gfx-quiet' : 'gfx-label'}
      data-tone={tone}
      data-side={side}
      data-anchor={`${at[0]} ${at[1]} ${gap}`}
      aria-hidden
    >
      {children}
    </span>
  )
}
