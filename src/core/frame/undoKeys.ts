import type { KeyboardEvent } from 'react'
import type { SetupStore } from '../state/SetupStore'
import { isInText } from './keepKeys'

/** Undo and redo by the usual keys. In a text field they stay the field's own. */
export function undoKeys(event: KeyboardEvent, setup: SetupStore): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isInText(event)) return
  const key = event.key.toLowerCase()
  const isRedo = key === 'z' ? event.shiftKey : key === 'y' && event.ctrlKey
  if (key !== 'z' && !isRedo) return
  if (setup.go(isRedo ? 'redo' : 'undo')) event.preventDefault()
}
