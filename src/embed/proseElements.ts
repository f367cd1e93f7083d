// <gfx-link> and <gfx-number>. The loader fetches this only for a page that has one.
import type { ProseTie } from '../core/prose/proseTie'
import { tieLink } from '../core/prose/tieLink'
import { tieNumber } from '../core/prose/tieNumber'
import styles from '../ui/styles/prose.css?inline'
import { readAttributes } from './readAttributes'

const styled = new WeakSet<Node>()

/** Their words stay in the page's own tree, so that they are selected, found and printed with the rest. */
function addStyles(element: Element): void {
  const tree = element.getRootNode() as Document | ShadowRoot
  if (styled.has(tree)) return
  styled.add(tree)
  const sheet = new element.ownerDocument.defaultView!.CSSStyleSheet()
  sheet.replaceSync(styles)
  tree.adoptedStyleSheets = [...tree.adoptedStyleSheets, sheet]
}

function define(tag: string, tie: (element: HTMLElement) => ProseTie): void {
  if (customElements.get(tag)) return
  class ProseElement extends HTMLElement {
    static observedAttributes = ['for', 'name', 'decimals']
    #tie?: ProseTie

    connectedCallback(): void {
      addStyles(this)
      this.#tie = tie(this)
    }

    disconnectedCallback(): void {
      this.#tie?.untie()
      this.#tie = undefined
    }

    attributeChangedCallback(): void {
      this.#tie?.update()
    }
  }
  customElements.define(tag, ProseElement)
}

/** Without the curly quotes that a word processor leaves. */
const attribute = (element: Element, name: string): string =>
  (element.getAttribute(name) ?? '').replace(/[“”„‘’«»]/g, '')

export function defineProseElements(): void {
  define('gfx-link', (element) =>
    tieLink(element, {
      getId: () => attribute(element, 'for'),
      getState: (definition) => ({ ...readAttributes(element, Object.keys(definition.params)), for: undefined }),
    }),
  )
  define('gfx-number', (element) =>
    tieNumber(element, () => ({
      for: attribute(element, 'for'),
      name: attribute(element, 'name'),
      decimals: /^\d$/.test(attribute(element, 'decimals')) ? Number(attribute(element, 'decimals')) : undefined,
    })),
  )
}
