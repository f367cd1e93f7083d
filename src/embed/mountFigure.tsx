import { createRef } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import type { Definition } from '../core/define/defineFigure'
import { Figure } from '../core/frame/Figure'
import { FigureProvider } from '../core/frame/FigureProvider'
import type { FigureHandle } from '../core/state/figureRef'
import { isSame, type AnyParams } from '../core/params/params'
import styles from '../styles.css?inline'
import type { MountPoint, Mounted } from './defineLazyElement'
import { styleSheet } from './placeholder'
import { readAttributes } from './readAttributes'

let sheet: CSSStyleSheet | undefined

/** Renders a figure into an element's shadow root. `embedUrl` is the folder that "Copy embed code" points to. */
export function mountFigure(definition: Definition, element: MountPoint, embedUrl?: string): Mounted {
  const translations = document.querySelector('script[data-gfx-translations]')?.textContent
  const shadow = element.shadowRoot!
  shadow.adoptedStyleSheets = [shadow.adoptedStyleSheets[0], (sheet ??= styleSheet(styles))]
  shadow.replaceChildren()
  const root = createRoot(shadow)
  const ref = createRef<FigureHandle>()
  const emit = (type: string) => (detail: unknown) =>
    element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }))
  const events = {
    onChange: emit('gfx-change'),
    onValues: emit('gfx-values'),
    onAnswer: emit('gfx-answer'),
    onError: emit('gfx-error'),
  }
  const onStatus = (status: string): void => void (element.dataset.state = status)

  let shown: AnyParams | undefined
  const update = (): void => {
    const input = readAttributes(element, definition)
    if (isSame(input, shown)) return
    shown = input
    // At once, so that a script can set an attribute and then ask for the values.
    flushSync(() =>
      root.render(
        <FigureProvider embedUrl={embedUrl} translations={translations}>
          <Figure {...{ definition, input, events, ref, onStatus }} isFromAddress={element.fromAddress !== undefined} />
        </FigureProvider>,
      ),
    )
  }
  update()
  return { ref: ref.current!, update, unmount: () => root.unmount() }
}
