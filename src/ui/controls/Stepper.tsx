import type { ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { Icon } from './Icon'

/** With longer labels in all than this, only the current step spells its own out. */
const ROOM_FOR_LABELS = 52

export function Stepper({
  labels,
  index,
  onChange,
}: {
  labels: string[]
  index: number
  onChange(index: number): void
}): ReactElement {
  const frameText = useFrameText()
  // aria-disabled rather than disabled, so that the button keeps the focus on reaching the end.
  const arrow = (name: 'previous' | 'next', label: string, to: number): ReactElement => {
    const exists = to >= 0 && to < labels.length
    return (
      <button
        type="button"
        className="gfx-step gfx-arrow"
        aria-label={label}
        aria-disabled={!exists}
        onClick={() => exists && onChange(to)}
      >
        <Icon name={name} />
      </button>
    )
  }
  return (
    <div
      className="gfx-stepper"
      role="group"
      aria-label={frameText.steps}
      data-compact={labels.join('   ').length > ROOM_FOR_LABELS}
    >
      {arrow('previous', frameText.previousStep, index - 1)}
      {labels.map((label, at) => (
        <button
          key={at}
          type="button"
          className="gfx-step"
          aria-label={`${at + 1} ${label}`}
          title={label}
          aria-current={at === index ? 'step' : undefined}
          onClick={() => onChange(at)}
        >
          {at + 1}
          <span> {label}</span>
        </button>
      ))}
      {arrow('next', frameText.nextStep, index + 1)}
    </div>
  )
}
