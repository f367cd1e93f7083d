import type { ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'

/** Resolves to whether the page was allowed to. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    return false
  }
}

export function TextToCopy({ text }: { text: string }): ReactElement {
  const { sharedText } = useFrameText()
  return (
    <textarea
      className="gfx-field"
      readOnly
      rows={4}
      aria-label={sharedText}
      value={text}
      onFocus={(event) => event.target.select()}
    />
  )
}
