import type { SetupStore } from '../state/SetupStore'

const indexOf = (fragment: HTMLElement): number => Number(fragment.dataset.fragmentIndex ?? -1)

/** reveal.js has numbered the slide's fragments already. Ours go in where the figure stands among them. */
function addFragments(figure: HTMLElement, slide: Element, count: number): HTMLElement[] {
  const others = [...slide.querySelectorAll<HTMLElement>('.fragment')]
  const isBefore = (other: Element): boolean =>
    Boolean(figure.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_PRECEDING)
  const first = Math.max(-1, ...others.filter(isBefore).map(indexOf)) + 1
  for (const other of others) if (indexOf(other) >= first) other.dataset.fragmentIndex = `${indexOf(other) + count}`
  const isNumbered = others.every((other) => indexOf(other) >= 0)
  return Array.from({ length: count }, (_, offset) => {
    const fragment = Object.assign(document.createElement('span'), { className: 'fragment', hidden: true })
    if (isNumbered) fragment.dataset.fragmentIndex = `${first + offset}`
    return figure.appendChild(fragment)
  })
}

/**
 * While a figure in a reveal.js slide is on its tour, each stop after the first is an empty fragment. The deck shows and
 * hides them as it would any others, with every key, swipe and remote that it knows. Returns its undoing.
 */
export function walkWithDeck(figure: HTMLElement, setup: SetupStore): () => void {
  const { tour } = setup
  let fragments: HTMLElement[] = []
  const followDeck = (): void => {
    const stop = 1 + fragments.filter((fragment) => fragment.classList.contains('visible')).length
    if (stop !== tour.stop) tour.goTo(stop)
  }
  const observer = new MutationObserver(followDeck)
  const remove = (): void => {
    observer.disconnect()
    for (const fragment of fragments.splice(0)) fragment.remove()
  }
  const followFigure = (): void => {
    // Its PDF export would copy the slide for each fragment, and every copy would open at the first stop.
    const slide = /[?&](print-pdf|view=print)/.test(location.search) ? null : figure.closest('.reveal .slides section')
    const count = slide && tour.stop > 0 ? tour.stops.length - 1 : 0
    if (count !== fragments.length) {
      remove()
      if (count > 0) fragments = addFragments(figure, slide!, count)
      for (const fragment of fragments) observer.observe(fragment, { attributeFilter: ['class'] })
      // Whoever comes back to a slide meets its last fragment first.
      if (count > 0 && slide!.closest('section.past')) return void tour.goTo(count + 1)
    }
    fragments.forEach((fragment, index) => fragment.classList.toggle('visible', index + 1 < tour.stop))
  }
  const unsubscribe = setup.subscribe(followFigure)
  followFigure()
  return () => {
    unsubscribe()
    remove()
  }
}
