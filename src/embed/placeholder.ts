import { loaderText, loaderTextCa, loaderTextEs } from '../i18n/loaderText'
import type { MountPoint } from './defineLazyElement'
import type { Outline } from './outline'

const STYLES = `
:host { display: block; container-type: inline-size }
:host([hidden]) { display: none }
.placeholder {
  position: relative; box-sizing: border-box; overflow: hidden; break-inside: avoid; color-scheme: light dark;
  height: calc(max(var(--height), min(48cqw, 36em)) + var(--rest));
  border: 1px solid #8884; border-radius: var(--gfx-radius, 12px);
  background: var(--gfx-stage, light-dark(#edf0f5, #1a1f2b)); color: var(--gfx-ink, light-dark(#1b2230, #e9edf5));
  font-size: var(--gfx-font-size, clamp(14px, 1.25cqw, 26px)); line-height: 1.4;
}
.below { height: calc(min(37.5cqw, 28em) + var(--height) + var(--rest)) }
@container (width < 680px) { .placeholder { height: calc(var(--pictures) + var(--narrow)) } }
.placeholder.bare { height: min(62cqw, 40em) }
@media print { .placeholder { height: min(62cqw, 40em) } }
.placeholder img { width: 100%; height: 100%; object-fit: contain }
.placeholder p { position: absolute; bottom: 0; margin: .8em; padding: .2em .6em; border-radius: .4em; background: inherit }
.placeholder [role] { bottom: auto; top: 0 }
.placeholder button { font: inherit }`

let sheet: CSSStyleSheet | undefined

/** Adopted rather than in a <style>, which a strict security policy would refuse. */
export function styleSheet(css: string): CSSStyleSheet {
  const made = new CSSStyleSheet()
  made.replaceSync(css)
  return made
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

export function loaderWords(element: MountPoint): typeof loaderText {
  const lang =
    element.fromAddress?.find(([name]) => name === 'lang')?.[1] ?? element.closest('[lang]')?.getAttribute('lang') ?? ''
  return /^es\b/i.test(lang) ? loaderTextEs : /^ca\b/i.test(lang) ? loaderTextCa : loaderText
}

/** Shows the poster in about the room that the figure will take. */
export function showPlaceholder(element: MountPoint, { title, layout, rest, poster }: Outline): HTMLElement {
  const words = loaderWords(element)
  // Only the English titles are at hand.
  const note =
    (words === loaderText ? `${title}. ` : '') + words[element.hasAttribute('poster') ? 'customPoster' : 'poster']
  const src = element.getAttribute('poster') ?? poster
  const isBare = /^\s*(false|none)\s*$/i.test(element.getAttribute('panels') ?? '')
  const box = create('div', { className: `placeholder ${isBare ? 'bare' : (layout.aside ?? '')}` })
  box.append(
    ...(src
      ? [create('img', { src, alt: note, fetchPriority: 'low' }), create('p', { ariaHidden: 'true' }, note)]
      : []),
  )
  const { height, narrowHeight = height, pictures = 1 } = layout
  box.style.cssText = `--height:${height}em;--rest:${rest[0]}em;--narrow:${narrowHeight + rest[1]}em;--pictures:${6 + 72 * pictures}cqw`
  box.style.colorScheme = element.getAttribute('theme')?.replace(/auto/i, '') ?? ''
  element.shadowRoot!.adoptedStyleSheets = [(sheet ??= styleSheet(STYLES))]
  element.shadowRoot!.replaceChildren(box)
  return box
}
