import { useEffect, useState, type RefObject } from 'react'

/**
 * While a figure is far from the screen, swaps its canvas's pixels for a compressed copy, which still prints.
 * Returns that copy's URL.
 */
export function useStill(ref: RefObject<HTMLCanvasElement | null>, active: boolean): string | undefined {
  const [still, setStill] = useState<string>()
  useEffect(() => {
    const canvas = ref.current!
    if (active || canvas.width <= 1) return
    let isCurrent = true
    let url: string | undefined
    const keep = (blob: Blob | null): void => {
      if (!isCurrent) return
      canvas.width = canvas.height = 1
      if (blob) setStill((url = URL.createObjectURL(blob)))
    }
    canvas.toBlob(keep, 'image/jpeg', 0.88)
    return () => {
      isCurrent = false
      if (url) URL.revokeObjectURL(url)
      setStill(undefined)
    }
  }, [ref, active])
  return still
}
