import { useContext, useEffect, useRef, type CSSProperties, type ReactNode } from 'react'
import { useFormat } from '../../i18n/useLanguage'
import { clamp, round } from '../../math/tuples'
import { onNextFrame } from '../../stage/gl/onNextFrame'
import { useStageState } from '../../stage/viewport/owner'
import { SlotsContext } from '../layout/slots'
import { PlayButtons } from './PlayButtons'
import { usePlaying } from './usePlaying'
import { useSliderGestures } from './useSliderGestures'

interface TimelineProps {
  label: string
  /** The time on show. Keep it in a param, so that the same props give the same pixels. */
  at: number
  /** By default 0. */
  from?: number
  to: number
  /** The finest step. It also sets how many decimals show. */
  step: number
  /** How far the Back and Forward buttons go: by default one step. */
  stride?: number
  /** How long it takes to play from end to end. */
  seconds: number
  /** Written before the time, as `t = `, and after it. */
  prefix?: string
  unit?: string
  onChange(to: number): void
}

/** A frame that takes longer, such as one that compiles a shader, does not skip the part that it missed. */
const LONGEST_FRAME_MS = 250

/** Play, step and scrub, under the picture whose child it is. It plays only when asked, and stops at the end. */
export function Timeline(props: TimelineProps): ReactNode {
  const { label, at, from = 0, to, step, stride = step, seconds, prefix = '', unit = '', onChange } = props
  const { fixed } = useFormat()
  const { hidesPlayer } = useContext(SlotsContext)
  const isHidden = useStageState((state) => state.isAsking) || hidesPlayer
  const isGliding = useStageState((state) => state.glide !== undefined)
  const [isPlaying, setPlaying, ref] = usePlaying(!isHidden && !isGliding)
  const decimals = Math.max(0, Math.ceil(-Math.log10(step) - 1e-9))
  const goTo = (time: number): void => onChange(clamp(round(Math.round(time / step) * step, decimals), from, to))
  const takeOver = (time: number): void => {
    setPlaying(false)
    goTo(time)
  }
  const gestures = useSliderGestures(takeOver)

  const show = useRef(goTo)
  useEffect(() => void (show.current = goTo))
  // It keeps the fraction of a step that the param rounds away.
  const playhead = useRef(from)
  useEffect(() => {
    if (!isPlaying) return
    let cancel: () => void
    const playOn = (): void => {
      const start = performance.now()
      cancel = onNextFrame(() => {
        const elapsed = Math.min(performance.now() - start, LONGEST_FRAME_MS) / 1000
        playhead.current += (elapsed * (to - from)) / seconds
        if (playhead.current < to) playOn()
        else setPlaying(false)
        show.current(playhead.current)
      })
    }
    playOn()
    return () => cancel()
  }, [isPlaying, from, to, seconds, setPlaying])

  if (isHidden) return null
  const togglePlay = (): void => {
    playhead.current = at >= to ? from : at
    setPlaying(!isPlaying)
  }
  const textAt = (time: number): string => prefix + fixed(time, decimals) + unit
  return (
    <span ref={ref} className="gfx-corner gfx-switch gfx-timeline" role="group" aria-label={label}>
      <PlayButtons isPlaying={isPlaying} onToggle={togglePlay} onStep={(by) => takeOver(at + by * stride)} />
      <input
        type="range"
        className="gfx-slider"
        aria-label={label}
        aria-valuetext={textAt(at)}
        {...{ min: from, max: to, step, value: at }}
        style={{ '--_filled': clamp((at - from) / (to - from || 1), 0, 1) } as CSSProperties}
        {...gestures}
      />
      <span aria-hidden style={{ minWidth: `${0.85 * textAt(to).length + 1.4}ch` }}>
        {textAt(at)}
      </span>
    </span>
  )
}
