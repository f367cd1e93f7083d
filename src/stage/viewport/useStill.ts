import { useEffect, useState, type RefObject } from 'react'

/**
 * While a figure is far from the screen, swaps its canvas's pixels for a compressed copy, which still prints.
 * Returns that copy as a data URL: an object URL could be revoked before its image had begun to load.
 */
export function useStill(ref: RefObject<HTMLCanvasElement | null>, active: boolean): string | undefined {
  const [still, setStill] = useState<string>()
  useEffect(() => {
    const canvas = ref.current!
    if (active || canvas.width <= 1) return
    let isCurrent = true
    const reader = new FileReader()
    reader.onload = () => {
      if (!isCurrent) return
      canvas.width = canvas.height = 1
      setStill(reader.result as string)
    }
    canvas.toBlob((blob) => blob && reader.readAsDataURL(blob), 'image/jpeg', 0.88)
    return () => {
      isCurrent = false
      setStill(undefined)
    }
  }, [ref, active])
  return still
}
