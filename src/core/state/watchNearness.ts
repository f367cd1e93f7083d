/** Figures load and draw once they are within this distance of the screen, or of the edge of a box that scrolls. */
const MARGIN = '400px'

/** Reports whether an element is near the screen, until the returned function is called. */
export function watchNearness(element: Element, report: (isNear: boolean) => void): () => void {
  const { IntersectionObserver } = element.ownerDocument.defaultView ?? window
  const margins = { rootMargin: MARGIN, scrollMargin: MARGIN }
  const observer = new IntersectionObserver((entries) => report(entries.at(-1)!.isIntersecting), margins)
  observer.observe(element)
  return () => observer.disconnect()
}
