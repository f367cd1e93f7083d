import { useContext, useEffect, useRef, useState, type ReactNode } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { useStageState } from '../../stage/viewport/owner'
import { SlotsContext } from '../layout/slots'
import { Icon } from './Icon'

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
  const frameText = useFrameText()
  const [isPlaying, setPlaying] = useState(false)
  const active = useStageState((state) => state.active)
  const { hidesPlayer } = useContext(SlotsContext)
  const change = useRef(onChange)
  useEffect(() => void (change.current = onChange))
  if (isPlaying && (at >= last || !active || hidesPlayer)) setPlaying(false)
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
    <span className={`gfx-corner gfx-${corner} gfx-switch`} role="group" aria-label={label}>
      <button type="button" aria-label={frameText.back} onClick={() => onChange(Math.max(0, at - 1))}>
        <Icon name="previous" />
      </button>
      <button type="button" aria-label={isPlaying ? frameText.pause : frameText.play} onClick={togglePlay}>
        <Icon name={isPlaying ? 'pause' : 'play'} />
      </button>
      <button type="button" aria-label={frameText.forward} onClick={() => onChange(Math.min(last, at + 1))}>
        <Icon name="next" />
      </button>
    </span>
  )
}
