import type { CSSProperties, ReactElement } from 'react'
import { useFormat, useFrameText } from '../../i18n/useLanguage'
import { clamp } from '../../math/tuples'
import { fill } from '../../i18n/format'
import { Field } from './Field'
import { Labelled, type About } from './Labelled'
import { useSliderGestures } from './useSliderGestures'

interface SliderProps extends About {
  value: number
  min: number
  max: number
  step: number
  unit?: string
  onChange(value: number | string): boolean
}

/** A slider with a field, in which an exact value can be typed even beyond the slider's range. */
export function Slider({ value, min, max, step, unit = '', onChange, ...about }: SliderProps): ReactElement {
  const frameText = useFrameText()
  const { short } = useFormat()
  const gestures = useSliderGestures(onChange)
  const text = short(value, Math.abs(value) < 1e-4 ? 9 : 5) + unit
  // Room for the longest value that sliding gives, so that the slider keeps its length while it is dragged.
  const longest = Math.max(
    ...[min, max, min + step, max - step].map((one) => (short(one, 5) + unit).length),
    text.length,
  )
  const field = (
    <Field
      label={fill(frameText.exactValue, { label: about.label })}
      text={text}
      characters={longest}
      onCommit={(typed) => onChange(typed.replace(unit, ''))}
    />
  )
  return (
    <Labelled {...about} beside={field}>
      <input
        type="range"
        className="gfx-slider"
        aria-label={about.label}
        aria-valuetext={text}
        {...{ min, max, step, value }}
        style={{ '--_filled': clamp((value - min) / (max - min), 0, 1) } as CSSProperties}
        {...gestures}
      />
    </Labelled>
  )
}
