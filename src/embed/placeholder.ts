import { loaderText, loaderTextCa, loaderTextEs } from '../i18n/loaderText'
import { boxStyles } from './boxStyles'
import type { MountPoint, Outline } from './defineLazyElement'

/** Its colours come from the text around it, so that it suits a light page and a dark one. */
export const ELEMENT_STYLES = `${boxStyles((condition) => (condition ? `:host(:is(${condition}))` : ':host'))}
:host > div { position: absolute !important; inset: 0 }
.placeholder { border: 1px solid #8884; border-radius: var(--gfx-radius, 12px); overflow: hidden;
  background: var(--gfx-stage, #8881); font-size: .875rem; line-height: 1.4 }
.placeholder img { width: 100%; height: 100%; object-fit: contain }
.placeholder p { position: absolute; bottom: 0; margin: .8em; padding: .2em .6em; border-radius: .4em; background: Canvas; color: CanvasText }
.placeholder [role], .paper { bottom: auto; top: 0 }
.placeholder button { font: inherit }
@media screen { .paper { display: none } }
@media print {
  .paper ~ :not([role]) { display: none }
  :host([exercise]), :host([ask]) { height: auto !important }
  :host([exercise])::before, :host([ask])::before { padding: 0 }
  :host > [data-exercise] { position: relative !important }
}`

const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>()

/** Adopted rather than in a <style>, which a strict security policy would refuse. A sheet belongs to one document. */
export function adoptStyles(shadow: ShadowRoot, ...styles: string[]): void {
  const page = shadow.ownerDocument
  if (!sheets.has(page)) sheets.set(page, new Map())
  const made = sheets.get(page)!
  shadow.adoptedStyleSheets = styles.map((css) => {
    if (!made.has(css)) made.set(css, new page.defaultView!.CSSStyleSheet()).get(css)!.replaceSync(css)
    return made.get(css)!
  })
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties)
  element.append(...children)
  return element
}

/** Undefined for English. */
export function languageOf(element: MountPoint): 'es' | 'ca' | undefined {
  const lang =
    element.fromAddress?.find(([name]) => name === 'lang')?.[1] ?? element.closest('[lang]')?.getAttribute('lang') ?? ''
  return /^(es|ca)\b/.exec(lang.toLowerCase())?.[0] as 'es' | 'ca' | undefined
}

export const loaderWords = (element: MountPoint): typeof loaderText =>
  ({ es: loaderTextEs, ca: loaderTextCa, en: loaderText })[languageOf(element) ?? 'en']

/** Attributes that leave a figure's picture in its default state. */
const HARMLESS = /^(id|class|style|lang|theme|loading|caption|controls|panels|poster|data-.*)$/

/** Shows the poster in the figure's box. */
export function showPlaceholder(element: MountPoint, { title, poster }: Outline): HTMLElement {
  const words = loaderWords(element)
  const own = element.getAttribute('poster')
  // A title is at hand only in English.
  const note = (title && words === loaderText ? `${title}. ` : '') + words[own ? 'customPoster' : 'poster']
  const src = own ?? poster
  const box = create('div', { className: 'placeholder' })
  // On paper nothing will replace the poster, so that of another state must not stand in.
  if (!own && !element.getAttributeNames().every((name) => HARMLESS.test(name)))
    box.append(create('p', { className: 'paper' }, words.notPrinted))
  if (src)
    box.append(create('img', { src, alt: note, fetchPriority: 'low' }), create('p', { ariaHidden: 'true' }, note))
  adoptStyles(element.shadowRoot!, ELEMENT_STYLES)
  element.shadowRoot!.replaceChildren(box)
  return box
}
