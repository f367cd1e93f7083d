import { useEffect, useRef, type DOMAttributes, type RefObject } from 'react'
import { clamp, round, type Vec2 } from '../../math/tuples'
import type { Orbit } from './owner'
import { ARROW_KEYS, capturePointer, localPoint } from '../overlay/pointer'

const DEGREES_PER_PIXEL = 0.4
const DEGREES_PER_KEY = 6
/** A pointer that moves less than this has clicked. */
const CLICK_SLOP = 4
const ZOOM_KEYS: Record<string, number | undefined> = { '+': 1.15, '=': 1.15, '-': 1 / 1.15 }

interface Gestures {
  orbit: Orbit
  onOrbit?(orbit: Orbit): void
  onClick?(point: Vec2): void
}

function turned(orbit: Orbit, [right, down]: Vec2, zoomBy = 1): Orbit {
  return {
    ...orbit,
    azimuth: round((orbit.azimuth - right) % 360, 2),
    elevation: round(clamp(orbit.elevation + down, -85, 85), 2),
    zoom: round(clamp(orbit.zoom * zoomBy, 0.3, 8), 3),
  }
}

/** Drag or arrow keys to turn, Ctrl or ⌘ with the wheel to zoom. A plain wheel and a vertical swipe scroll the page. */
export function useOrbitGestures(ref: RefObject<HTMLElement | null>, gestures: Gestures): DOMAttributes<HTMLElement> {
  const { orbit, onOrbit, onClick } = gestures
  const drag = useRef<{ start: Vec2; from: Orbit; moved: boolean }>(undefined)

  useEffect(() => {
    if (!onOrbit) return
    const element = ref.current!
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return
      event.preventDefault()
      onOrbit(turned(orbit, [0, 0], Math.exp(-clamp(event.deltaY, -40, 40) / 250)))
    }
    // React's wheel listeners are passive, and could not stop the browser's own zoom.
    element.addEventListener('wheel', onWheel, { passive: false })
    return () => element.removeEventListener('wheel', onWheel)
  }, [ref, orbit, onOrbit])

  /** A second finger, or the browser taking over, shows that the touch was a pinch or a scroll all along. */
  const giveUp = (): void => {
    if (drag.current?.moved) onOrbit?.(drag.current.from)
    drag.current = undefined
  }

  return {
    onPointerDown(event) {
      if (!event.isPrimary) return giveUp()
      if (event.button !== 0) return
      capturePointer(event.currentTarget, event.pointerId)
      drag.current = { start: localPoint(event.currentTarget, event), from: orbit, moved: false }
    },
    onPointerMove(event) {
      if (!drag.current || !event.isPrimary) return
      const { start, from } = drag.current
      const [x, y] = localPoint(event.currentTarget, event)
      const right = x - start[0]
      const down = y - start[1]
      // A finger that starts vertically is about to scroll.
      const travel = event.pointerType === 'touch' && onOrbit ? Math.abs(right) : Math.hypot(right, down)
      drag.current.moved ||= travel > CLICK_SLOP
      if (drag.current.moved) onOrbit?.(turned(from, [right * DEGREES_PER_PIXEL, down * DEGREES_PER_PIXEL]))
    },
    onPointerUp(event) {
      if (drag.current && !drag.current.moved) onClick?.(localPoint(event.currentTarget, event))
      drag.current = undefined
    },
    onPointerCancel: giveUp,
    onKeyDown(event) {
      const arrow = ARROW_KEYS[event.key]
      const zoomBy = ZOOM_KEYS[event.key]
      if (!onOrbit || (!arrow && !zoomBy) || event.ctrlKey || event.metaKey) return
      event.preventDefault()
      const [right, down] = arrow ?? [0, 0]
      onOrbit(turned(orbit, [right * DEGREES_PER_KEY, down * DEGREES_PER_KEY], zoomBy))
    },
  }
}
