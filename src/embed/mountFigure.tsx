import { flushSync } from 'react-dom'
import { createRoot, type Root } from 'react-dom/client'
import type { Definition } from '../core/define/defineFigure'
import { Figure } from '../core/frame/Figure'
import { FigureProvider } from '../core/frame/FigureProvider'
import { createFigureRef } from '../core/state/figureRef'
import { FigureStore } from '../core/state/FigureStore'
import styles from '../styles.css?inline'
import type { Mounted, MountPoint } from './defineLazyElement'
import { ElementSettings } from './ElementSettings'
import { adoptStyles, ELEMENT_STYLES } from './placeholder'

/** Renders a figure into an element's shadow root. `embedUrl` is the folder that "Copy embed code" points to. */
export function mountFigure(definition: Definition, element: MountPoint, embedUrl?: string): Mounted {
  const translations = document.querySelector('script[data-gfx-translations]')?.textContent
  const shadow = element.shadowRoot!
  const emit = (type: string) => (detail: unknown) =>
    element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }))
  const events = {
    onChange: emit('gfx-change'),
    onValues: emit('gfx-values'),
    onAnswer: emit('gfx-answer'),
    onStop: emit('gfx-stop'),
    onError: emit('gfx-error'),
  }
  const onStatus = (status: string): void => void (element.dataset.state = status)

  const settings = new ElementSettings(element, definition)
  // The store outlives the React root, so an element that is taken out of the page loses nothing.
  const store = new FigureStore(definition, settings.read(), element.fromAddress !== undefined)
  const ref = createFigureRef(store, () => shadow.querySelector('.gfx-figure'), embedUrl)
  let root: Root | undefined

  const update = (): void => store.setup.receiveProps(settings.read())
  const detach = (): void => {
    root?.unmount()
    root = undefined
  }
  const attach = (): void => {
    if (root) return
    adoptStyles(shadow, ELEMENT_STYLES, styles)
    shadow.replaceChildren()
    root = createRoot(shadow)
    flushSync(() =>
      root!.render(
        <FigureProvider embedUrl={embedUrl} translations={translations}>
          <Figure {...{ definition, events, store, onStatus }} />
        </FigureProvider>,
      ),
    )
  }
  settings.defineProperties(store, update)
  attach()
  return { ref, update, attach, detach }
}
