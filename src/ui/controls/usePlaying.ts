import { useEffect, useRef, useState, type RefObject } from 'react'

/** Whether something is playing. It stops when `canPlay` ends, and when its element leaves the screen or its tab is hidden. */
export function usePlaying(
  canPlay: boolean,
): [boolean, (isPlaying: boolean) => void, RefObject<HTMLSpanElement | null>] {
  const [isPlaying, setPlaying] = useState(false)
  const ref = useRef<HTMLSpanElement>(null)
  if (isPlaying && !canPlay) setPlaying(false)
  useEffect(() => {
    if (!isPlaying) return
    const page = ref.current!.ownerDocument
    const stop = (): void => setPlaying(false)
    const observer = new IntersectionObserver((entries) => entries.at(-1)!.isIntersecting || stop())
    observer.observe(ref.current!.parentElement!)
    page.addEventListener('visibilitychange', stop)
    return () => {
      observer.disconnect()
      page.removeEventListener('visibilitychange', stop)
    }
  }, [isPlaying])
  return [isPlaying, setPlaying, ref]
}
