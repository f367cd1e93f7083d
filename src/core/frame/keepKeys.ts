import type { KeyboardEvent } from 'react'

const TEXT = 'input[type="text"], textarea, [contenteditable], [data-keeps-keys]'
/** What a presenter's clicker sends. */
const PAGE_KEY = /^Page(Up|Down)$/

/** From the native event, so as to see into the shader editor's own shadow root. */
const targetOf = (event: KeyboardEvent): HTMLElement => event.nativeEvent.composedPath()[0] as HTMLElement

export const isInText = (event: KeyboardEvent): boolean => targetOf(event).matches(TEXT)

/** Whether the browser itself does something with this key in this element. */
function usesNatively(target: HTMLElement, key: string): boolean {
  if (target.matches(TEXT)) return !/^(Tab|F\d+)$/.test(key) && !(PAGE_KEY.test(key) && target.matches('input'))
  if (target.matches('[type="range"], select') && /^(Arrow|Home|End)/.test(key)) return true
  if (target.matches('[type="radio"]') && key.startsWith('Arrow')) return true
  if (target.matches('button, summary, select, input:not([type="range"])')) return key === ' ' || key === 'Enter'
  if (/^Arrow(Up|Down)$/.test(key)) return target.scrollHeight > target.clientHeight + 1
  return /^Arrow(Left|Right)$/.test(key) && target.scrollWidth > target.clientWidth + 1
}

/** A key that works the focused thing must not also turn the slide around the figure. Every other key must. Returns whether it was kept. */
export function keepKeys(event: KeyboardEvent): boolean {
  const target = targetOf(event)
  if (event.defaultPrevented || usesNatively(target, event.key)) {
    event.stopPropagation()
    // React may listen on the document itself, beside the deck.
    event.nativeEvent.stopImmediatePropagation()
    return true
  }
  // Decks ignore keys while an input has the focus, and a slider would jump.
  if (PAGE_KEY.test(event.key) && target.matches('input, select')) target.blur()
  return false
}
