import { fill } from '../i18n/format'
import { closestName } from '../i18n/spelling'
import { create } from './placeholder'

const UNKNOWN: Record<string, string | undefined> = {
  en: 'There is no figure called <{tag}>. Did you mean <{suggestion}>?',
  es: 'No hay ninguna figura llamada <{tag}>. ¿Querías decir <{suggestion}>?',
  ca: 'No hi ha cap figura anomenada <{tag}>. Volies dir <{suggestion}>?',
}

/** Says that a tag names no figure. The message goes again if the page defines that tag after all, with the kit. */
export function explainSlip(element: Element, ids: string[]): void {
  const tag = element.localName
  const id = closestName(tag.slice(4), ids)
  const both = UNKNOWN[element.closest<HTMLElement>('[lang]')?.lang.slice(0, 2).toLowerCase() ?? ''] ?? UNKNOWN.en!
  const text = fill(id ? both : both.replace(/(?<=>\.).*/, ''), { tag, suggestion: `gfx-${id}` })
  const alert = create('p', { role: 'alert' }, text)
  element.before(alert)
  void customElements.whenDefined(tag).then(() => alert.remove())
}
