import type { ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { Icon } from './Icon'
import { Picker } from './Picker'

interface StepperProps {
  labels: string[]
  index: number
  onChange(index: number): void
}

export function Stepper({ labels, index, onChange }: StepperProps): ReactElement {
  const frameText = useFrameText()
  // aria-disabled rather than disabled, so that the button keeps the focus on reaching the end.
  const arrow = (name: 'previous' | 'next', label: string, to: number): ReactElement => {
    const exists = to >= 0 && to < labels.length
    return (
      <button type="button" aria-label={label} aria-disabled={!exists} onClick={() => exists && onChange(to)}>
        <Icon name={name} />
      </button>
    )
  }
  return (
    <div className="gfx-stepper" role="group" aria-label={frameText.steps}>
      {arrow('previous', frameText.previousStep, index - 1)}
      <Picker
        label={frameText.step}
        options={labels.map((label, at) => ({ value: `${at}`, label: `${at + 1} ${label}` }))}
        value={`${index}`}
        onChange={(at) => onChange(Number(at))}
      >
        <b>{`${index + 1}/${labels.length}`}</b> <span>{labels[index]}</span>
      </Picker>
      {arrow('next', frameText.nextStep, index + 1)}
    </div>
  )
}
