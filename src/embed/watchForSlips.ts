import { whenParsed } from './defineLazyElement'

/** Calls `explain` for each `gfx-` tag that nothing defines, now or when it is added later. */
export function watchForSlips(explain: (element: Element) => void): void {
  const seen = new WeakSet<Element>()
  const check = (selector = ''): void => {
    for (const element of document.querySelectorAll(`${selector}:not(:defined)`)) {
      if (!element.localName.startsWith('gfx-') || seen.has(element)) continue
      seen.add(element)
      explain(element)
    }
  }
  let timer: ReturnType<typeof setTimeout> | undefined
  const checkSoon = (): void => void (timer ??= setTimeout(() => ((timer = undefined), check()), 300))
  whenParsed(() => {
    // These are no slips, so they need not wait for the page's other scripts.
    check(':is(gfx-link, gfx-number)')
    checkSoon()
    new MutationObserver(checkSoon).observe(document, { childList: true, subtree: true })
  })
}
