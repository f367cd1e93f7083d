import type { FigureStore } from '../state/FigureStore'

/** By name, since the prose elements and each copy of the library are bundled apart. */
const STORE = Symbol.for('gfx-figures.store')
const ARRIVAL = 'gfx-figures:arrival'

/** A React figure's root, or a custom element, whose code may not be there yet. */
export type FigureInPage = HTMLElement & { [STORE]?: FigureStore; settled?(): Promise<void> }

/** Lets links and numbers in the page's prose reach a figure. Returns its undoing. */
export function offerToProse(element: FigureInPage, store: FigureStore): () => void {
  const offer = (offered: FigureStore | undefined): void => {
    element[STORE] = offered
    if (element.id) element.ownerDocument.dispatchEvent(new Event(ARRIVAL))
  }
  offer(store)
  return () => offer(undefined)
}

export function findFigure(from: Element, id: string): FigureInPage | undefined {
  const tree = from.getRootNode() as Partial<Document>
  const plainId = id.trim().replace(/^#/, '')
  const found = tree.getElementById?.(plainId) ?? from.ownerDocument.getElementById(plainId)
  return found && (found.dataset.figure || found.localName.startsWith('gfx-')) ? found : undefined
}

export const storeOf = (figure: FigureInPage | undefined): FigureStore | undefined => figure?.[STORE]

/** Has a custom element fetch its code, if it has not yet. */
export async function loadedStore(figure: FigureInPage): Promise<FigureStore | undefined> {
  if (!figure[STORE] && !figure.dataset.figure) {
    await customElements.whenDefined(figure.localName)
    await figure.settled?.()
  }
  return figure[STORE]
}

/** Calls `notice` whenever a figure with an id comes or goes. */
export function onArrival(page: Document, notice: () => void, signal: AbortSignal): void {
  page.addEventListener(ARRIVAL, notice, { signal })
}
