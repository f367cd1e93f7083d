import { useState, type ChangeEvent, type KeyboardEvent, type ReactElement } from 'react'

interface FieldProps {
  label: string
  text: string
  prefix?: string
  placeholder?: string
  multiline?: boolean
  /** Makes the field this wide. */
  characters?: number
  /** Returns whether the text was accepted. Refused text stays in the field, to be corrected. */
  onCommit(text: string): boolean
}

/** Text that takes effect on Enter or on leaving the field. Escape gives up the edit. */
export function Field({ label, text, prefix, placeholder, multiline, characters, onCommit }: FieldProps): ReactElement {
  const [edit, setEdit] = useState<{ of: string; typed: string; isRefused?: boolean }>()
  // An edit lapses when the value changes by other means.
  const draft = edit?.of === text ? edit : undefined
  const commit = (): void => {
    if (draft) setEdit(onCommit(draft.typed) ? undefined : { ...draft, isRefused: true })
  }
  const props = {
    className: 'gfx-field',
    'aria-label': label,
    'aria-invalid': draft?.isRefused,
    value: draft?.typed ?? text,
    placeholder,
    style: characters ? { width: `calc(${characters}ch + 1.1em)` } : undefined,
    spellCheck: false,
    autoComplete: 'off',
    onChange: (event: ChangeEvent<{ value: string }>) => setEdit({ of: text, typed: event.target.value }),
    onBlur: commit,
    onKeyDown: (event: KeyboardEvent) => {
      if (event.key === 'Escape') setEdit(undefined)
      if (event.key !== 'Enter' || (multiline && !event.ctrlKey && !event.metaKey)) return
      // Inside an LMS's form, Enter would submit it.
      event.preventDefault()
      commit()
    },
  }
  return (
    <>
      {prefix && <b aria-hidden>{prefix}</b>}
      {multiline ? (
        <textarea rows={Math.min(10, text.split('\n').length + 1)} {...props} />
      ) : (
        <input type="text" {...props} />
      )}
    </>
  )
}
