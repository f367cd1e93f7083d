import { useId, type ReactElement } from 'react'
import { Labelled, type About } from './Labelled'

export interface ChoiceProps extends About {
  options: { value: string; label: string }[]
  value: string
  onChange(value: string): void
}

/** Options whose labels are longer in all than this go into a drop-down list. */
const ROOM_FOR_BUTTONS = 27

export function Select({ label, options, value, onChange }: Omit<ChoiceProps, 'name' | 'help'>): ReactElement {
  return (
    <select className="gfx-field" aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  )
}

export function Choice(props: ChoiceProps): ReactElement {
  const { options, value, onChange, ...about } = props
  const group = useId()
  const fits = options.map((option) => option.label).join('  ').length <= ROOM_FOR_BUTTONS
  return (
    <Labelled {...about}>
      {fits ? (
        <div className="gfx-segments" role="radiogroup" aria-label={about.label}>
          {options.map((option) => (
            <label key={option.value}>
              <input
                type="radio"
                name={group}
                form=""
                value={option.value}
                checked={option.value === value}
                onChange={() => onChange(option.value)}
              />
              {option.label}
            </label>
          ))}
        </div>
      ) : (
        <Select {...props} />
      )}
    </Labelled>
  )
}
