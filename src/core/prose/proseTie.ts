import { fill } from '../../i18n/format'
import { noSuchFigure } from '../../i18n/proseText'
import { findFigure, onArrival } from './findFigure'

/** A figure may be put into the page a little later than the words about it. */
const GRACE_MS = 1000

/** Words in prose that are tied to a figure. */
export interface ProseTie {
  /** Reads the settings again. */
  update(): void
  untie(): void
}

/** Shows a message after some words in prose, or with none takes it away. */
export function createComplaint(words: HTMLElement): (text?: string) => void {
  const alert = Object.assign(document.createElement('span'), { className: 'gfx-prose-alert', role: 'alert' })
  return (text) => {
    if (!text) return alert.remove()
    if (alert.textContent !== text) alert.textContent = text
    if (!alert.isConnected) words.after(alert)
  }
}

/** Says so while no figure has the id, until `signal` aborts. Returns a function that looks again. */
export function watchForFigure(words: HTMLElement, getId: () => string, signal: AbortSignal): () => void {
  const complain = createComplaint(words)
  let isDue = false
  const check = (): void => {
    const template =
      noSuchFigure[words.closest<HTMLElement>('[lang]')?.lang.slice(0, 2).toLowerCase() ?? ''] ?? noSuchFigure.en!
    complain(isDue && !findFigure(words, getId()) ? fill(template, { id: getId() }) : undefined)
  }
  const timer = setTimeout(() => ((isDue = true), check()), GRACE_MS)
  onArrival(words.ownerDocument, check, signal)
  signal.addEventListener('abort', () => (clearTimeout(timer), complain()))
  return check
}

/** A key that works the words must not also turn a slide, scroll the page or submit a form. */
export function keepKey(event: KeyboardEvent): void {
  event.preventDefault()
  event.stopPropagation()
}
