import type { ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { Labelled, type About } from './Labelled'

export function Toggle({
  value,
  onChange,
  ...about
}: About & { value: boolean; onChange(value: boolean): void }): ReactElement {
  const frameText = useFrameText()
  return (
    <Labelled {...about}>
      <label className="gfx-toggle">
        <input
          type="checkbox"
          role="switch"
          aria-label={about.label}
          checked={value}
          onChange={() => onChange(!value)}
        />
        <span aria-hidden>{value ? frameText.on : frameText.off}</span>
      </label>
    </Labelled>
  )
}
