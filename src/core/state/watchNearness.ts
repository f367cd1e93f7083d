/** Figures load and draw once they are within this distance of the screen. */
const MARGIN = '400px'

/** Reports whether an element is near the screen, until the returned function is called. */
export function watchNearness(element: Element, report: (isNear: boolean) => void): () => void {
  const observer = new IntersectionObserver((entries) => report(entries.at(-1)!.isIntersecting), { rootMargin: MARGIN })
  observer.observe(element)
  return () => observer.disconnect()
}
