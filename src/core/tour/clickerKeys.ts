import { pageElement } from '../state/pageElement'
import type { SetupStore } from '../state/SetupStore'

const FORWARD = ['PageDown', 'ArrowRight', 'ArrowDown', ' ']
const BACK = ['PageUp', 'ArrowLeft', 'ArrowUp']

/** In full screen, the keys that turn slides walk the tour. Call it only with keys that nothing else has used. */
export function clickerKeys(event: KeyboardEvent, root: HTMLElement, setup: SetupStore): void {
  const { tour } = setup
  const isFullScreen = root.matches(':fullscreen') || pageElement(root).matches(':fullscreen')
  const isOffered = tour.stop > 0 || setup.getState().options.tour !== false
  if (!isFullScreen || !isOffered || event.ctrlKey || event.metaKey || event.altKey) return
  if (![...FORWARD, ...BACK].includes(event.key)) return
  if (FORWARD.includes(event.key) && !event.shiftKey) tour.next()
  else tour.previous()
  // A deck behind the figure must not turn its slide unseen.
  event.preventDefault()
  event.stopImmediatePropagation()
}

/** The same keys while the focus is outside the figure, as it is once a focused control has gone. Returns its undoing. */
export function listenForClicker(root: HTMLElement, setup: SetupStore): () => void {
  const page = root.ownerDocument
  const onKeyDown = (event: KeyboardEvent): void => {
    if (page.fullscreenElement && !event.composedPath().includes(root)) clickerKeys(event, root, setup)
  }
  page.addEventListener('keydown', onKeyDown, true)
  return () => page.removeEventListener('keydown', onKeyDown, true)
}
