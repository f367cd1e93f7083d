import type { ReactElement, ReactNode } from 'react'

interface PickerProps {
  label: string
  options: { value: string; label: string; isHidden?: boolean }[]
  value: string
  onChange(value: string): void
  /** What shows while the list is closed. */
  children: ReactNode
}

/** The browser's own list, unseen over a face that is only as wide as the current choice. */
export function Picker({ label, options, value, onChange, children }: PickerProps): ReactElement {
  return (
    <span className="gfx-picker">
      <span aria-hidden>{children}</span>
      <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
        {options.map((option) => (
          <option key={option.value} value={option.value} hidden={option.isHidden} disabled={option.isHidden}>
            {option.label}
          </option>
        ))}
      </select>
    </span>
  )
}
