import type { Definition } from '../define/defineFigure'
import type { AnyParams } from '../params/params'
import { findFigure, loadedStore, storeOf } from './findFigure'
import { keepKey, watchForFigure, type ProseTie } from './proseTie'

export interface LinkSettings {
  getId(): string
  /** The state to go to: params, `preset`, `step` and `stop`, unchecked. */
  getState(definition: Definition): AnyParams
}

/** Makes words take a figure to a state. They are no `<button>`, which could not break across lines. */
export function tieLink(words: HTMLElement, { getId, getState }: LinkSettings): ProseTie {
  const life = new AbortController()
  const { signal } = life
  const follow = async (): Promise<void> => {
    const figure = findFigure(words, getId())
    if (!figure) return
    const behavior = matchMedia('(prefers-reduced-motion: reduce)').matches ? 'auto' : 'smooth'
    figure.scrollIntoView({ block: 'nearest', behavior })
    const store = storeOf(figure) ?? (await loadedStore(figure))
    store?.setup.visit(getState(store.definition))
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return
    keepKey(event)
    void follow()
  }
  Object.assign(words, { role: 'button', tabIndex: 0 })
  words.addEventListener('click', () => void follow(), { signal })
  words.addEventListener('keydown', onKeyDown, { signal })
  return { update: watchForFigure(words, getId, signal), untie: () => life.abort() }
}
