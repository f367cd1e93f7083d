import { useCallback, useLayoutEffect, useRef, useState, type RefObject } from 'react'
import { useOwner } from './owner'

export interface LayoutSize {
  width: number
  height: number
  /** Device pixels per layout pixel, counting any CSS scaling of a slide. */
  density: number
  /** The font size, in layout pixels. */
  em: number
  /** `em` over the figure's smallest font size. */
  scale: number
}

/** Stands in while an element is hidden and has never had a size. */
const HIDDEN_SIZE: LayoutSize = { width: 640, height: 480, density: 1, em: 14, scale: 1 }

function sizeOf(element: HTMLElement, old?: LayoutSize): LayoutSize {
  const { clientWidth: width, clientHeight: height } = element
  if (width === 0 || height === 0) return old ?? HIDDEN_SIZE
  const zoom = Math.round((element.getBoundingClientRect().width / element.offsetWidth) * 8) / 8
  const density = devicePixelRatio * Math.max(1, zoom)
  const em = parseFloat(getComputedStyle(element).fontSize)
  if (old?.width === width && old.height === height && old.density === density && old.em === em) return old
  return { width, height, density, em, scale: Math.max(1, em / 14) }
}

/** The size in layout pixels, which CSS transforms do not change. Undefined until it is measured. */
export function useLayoutSize(ref: RefObject<HTMLElement | null>): LayoutSize | undefined {
  const [size, setSize] = useState<LayoutSize>()
  const latest = useRef<LayoutSize>(undefined)
  const measure = useCallback((): void => {
    const next = sizeOf(ref.current!, latest.current)
    if (next !== latest.current) setSize((latest.current = next))
  }, [ref])
  // After every render too: an observer reports only after the frame, when the figure would have settled at its old size.
  useLayoutEffect(measure)
  const owner = useOwner()
  useLayoutEffect(() => owner.onLayout(measure), [owner, measure])
  useLayoutEffect(() => {
    const observer = new (ref.current!.ownerDocument.defaultView ?? window).ResizeObserver(measure)
    observer.observe(ref.current!)
    // Zooming the page or rescaling a slide changes the density but not the layout size.
    addEventListener('resize', measure)
    return () => {
      observer.disconnect()
      removeEventListener('resize', measure)
    }
  }, [ref, measure])
  return size
}
