import { useContext, useEffect, useRef, type ReactNode } from 'react'
import { clamp } from '../../math/tuples'
import { useStageState } from '../../stage/viewport/owner'
import { SlotsContext } from '../layout/slots'
import { PlayButtons } from './PlayButtons'
import { usePlaying } from './usePlaying'

interface PlayerProps {
  label: string
  /** The position, from 0 to `last`. Keep it in a param, so that the same props give the same pixels. */
  at: number
  last: number
  onChange(to: number): void
  /** Steps per second while playing: by default 8. */
  rate?: number
  /** By default the bottom left. */
  corner?: 'top-left' | 'bottom-left'
}

/** Back, play and forward buttons in a picture's corner. It plays only when asked, and stops at the end. */
export function Player({ label, at, last, onChange, rate = 8, corner = 'bottom-left' }: PlayerProps): ReactNode {
  const active = useStageState((state) => state.active)
  const { hidesPlayer } = useContext(SlotsContext)
  const [isPlaying, setPlaying, ref] = usePlaying(active && !hidesPlayer)
  const change = useRef(onChange)
  useEffect(() => void (change.current = onChange))
  if (isPlaying && at >= last) setPlaying(false)
  useEffect(() => {
    if (!isPlaying) return
    const perSecond = matchMedia('(prefers-reduced-motion: reduce)').matches ? Math.min(rate, 2) : rate
    const timer = setTimeout(() => change.current(Math.min(last, at + 1)), 1000 / perSecond)
    return () => clearTimeout(timer)
  }, [isPlaying, at, last, rate])

  if (hidesPlayer) return null
  const togglePlay = (): void => {
    if (!isPlaying && at >= last) onChange(0)
    setPlaying(!isPlaying)
  }
  return (
    <span ref={ref} className={`gfx-corner gfx-${corner} gfx-switch`} role="group" aria-label={label}>
      <PlayButtons isPlaying={isPlaying} onToggle={togglePlay} onStep={(by) => onChange(clamp(at + by, 0, last))} />
    </span>
  )
}
