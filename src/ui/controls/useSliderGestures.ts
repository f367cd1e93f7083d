import { useRef, type DOMAttributes } from 'react'

/** A finger that has gone this far sideways is sliding, not about to scroll. */
const SLIDE_PIXELS = 6

/** Browsers move a slider as soon as a finger lands on it. This waits to see whether the finger only scrolls the page. */
export function useSliderGestures(onChange: (value: number) => void): DOMAttributes<HTMLInputElement> {
  const touch = useRef<{ x: number; y: number; isScrolling?: boolean; held?: number }>(undefined)
  const release = (): void => {
    const { held, isScrolling } = touch.current ?? {}
    if (isScrolling) return
    touch.current = undefined
    if (held !== undefined) onChange(held)
  }
  // The slider goes on hearing of a touch that the browser has taken for scrolling, until the finger lifts.
  const forget = (): void => void setTimeout(() => (touch.current = undefined))
  return {
    onChange({ currentTarget }) {
      if (touch.current) touch.current.held = currentTarget.valueAsNumber
      else onChange(currentTarget.valueAsNumber)
    },
    onPointerDown({ pointerType, clientX, clientY }) {
      touch.current = pointerType === 'touch' ? { x: clientX, y: clientY } : undefined
    },
    onPointerMove({ clientX, clientY }) {
      if (!touch.current) return
      const across = Math.abs(clientX - touch.current.x)
      const down = Math.abs(clientY - touch.current.y)
      if (down > Math.max(SLIDE_PIXELS, across)) touch.current.isScrolling = true
      else if (across > SLIDE_PIXELS) release()
    },
    onPointerUp: release,
    onPointerCancel() {
      if (touch.current) touch.current.isScrolling = true
    },
    onTouchEnd: forget,
    onTouchCancel: forget,
  }
}
