import type { Vec2 } from '../../math/tuples'

/** A pointer's position in an element's layout pixels, also under a slide's CSS scaling. */
export function localPoint(element: HTMLElement, event: { clientX: number; clientY: number }): Vec2 {
  const box = element.getBoundingClientRect()
  return [
    ((event.clientX - box.left) * element.offsetWidth) / box.width,
    ((event.clientY - box.top) * element.offsetHeight) / box.height,
  ]
}

export function capturePointer(element: Element, pointerId: number): void {
  try {
    element.setPointerCapture(pointerId)
  } catch {
    // Events sent by a script have no pointer to capture, and need none.
  }
}

/** On screen, where y runs down. */
export const ARROW_KEYS: Record<string, Vec2 | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}
