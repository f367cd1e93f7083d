import { offerToProse } from '../prose/findFigure'
import { openSharedLink } from '../share/shareLink'
import type { FigureStore } from '../state/FigureStore'
import { keepHeightOnPaper } from '../state/heightOnPaper'
import { pageElement } from '../state/pageElement'
import { drawBeforePrinting } from '../state/printing'
import { watchNearness } from '../state/watchNearness'
import { listenForClicker } from '../tour/clickerKeys'
import { walkWithDeck } from '../tour/deckFragments'

/** Ties a figure to the page around it: its address, its printing, its prose and its deck. Returns its undoing. */
export function joinPage(store: FigureStore, root: HTMLElement): () => void {
  const element = pageElement(root)
  const unwatch = watchNearness(root, (isNear) => store.setNear(isNear))
  if (!store.hasReadLink) openSharedLink(store, root)
  store.hasReadLink = true
  const undoings = [
    unwatch,
    drawBeforePrinting(store.settled),
    keepHeightOnPaper(element),
    offerToProse(element, store),
    walkWithDeck(element, store.setup),
    listenForClicker(root, store.setup),
  ]
  return () => undoings.forEach((undo) => undo())
}
