import { useLayoutEffect, useState, type RefObject } from 'react'

export interface LayoutSize {
  width: number
  height: number
  /** Device pixels per layout pixel, counting any CSS scaling of a slide. */
  density: number
  /** The font size, in layout pixels. */
  em: number
}

/** Stands in while an element is hidden and has never had a size. */
const HIDDEN_SIZE: LayoutSize = { width: 640, height: 480, density: 1, em: 14 }

/** The size in layout pixels, which CSS transforms do not change. Undefined until it is measured. */
export function useLayoutSize(ref: RefObject<HTMLElement | null>): LayoutSize | undefined {
  const [size, setSize] = useState<LayoutSize>()
  useLayoutEffect(() => {
    const element = ref.current!
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = element
      const scale = Math.round((element.getBoundingClientRect().width / element.offsetWidth) * 8) / 8
      const density = devicePixelRatio * Math.max(1, scale)
      setSize((old) => {
        if (width === 0 || height === 0) return old ?? HIDDEN_SIZE
        return old?.width === width && old.height === height && old.density === density
          ? old
          : { width, height, density, em: parseFloat(getComputedStyle(element).fontSize) }
      })
    }
    measure()
    const observer = new ResizeObserver(measure)
    observer.observe(element)
    // Zooming the page or rescaling a slide changes the density but not the layout size.
    addEventListener('resize', measure)
    return () => {
      observer.disconnect()
      removeEventListener('resize', measure)
    }
  }, [ref])
  return size
}
