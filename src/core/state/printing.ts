/** A stuck download must not keep the print dialog away. */
const LONGEST_WAIT_MS = 15_000

type Draw = () => Promise<void>

/** Kept on the window, since the loader and each copy of the library must share one handler for the print key. */
const shared = globalThis as { [key: symbol]: Set<Draw> | undefined }
const KEY = Symbol.for('gfx-figures.print')

function listenForPrinting(figures: Set<Draw>): Set<Draw> {
  const drawAll = (): Promise<unknown> => Promise.all([...figures].map((draw) => draw()))
  // The browser's own menu does not wait, but the next preview then has every picture.
  addEventListener('beforeprint', drawAll)
  addEventListener('keydown', (event) => {
    const isPrintKey = event.key === 'p' && (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey
    if (!isPrintKey || event.defaultPrevented || figures.size === 0) return
    event.preventDefault()
    void Promise.race([drawAll(), new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]).then(() => print())
  })
  return figures
}

/** Has a figure drawn before its page is printed, until the returned function is called. */
export function drawBeforePrinting(draw: Draw): () => void {
  const figures = (shared[KEY] ??= listenForPrinting(new Set()))
  figures.add(draw)
  // reveal.js lays all of its slides out for paper when its address says so.
  if (/[?&](print-pdf|view=print)/.test(location.search)) void draw()
  return () => figures.delete(draw)
}
