const boxes = new Set<HTMLElement>()
let holds: Animation[] = []

function release(): void {
  for (const hold of holds) hold.cancel()
}

function holdAll(): void {
  release()
  // An animation overrides the author's style without changing it.
  holds = [...boxes]
    .filter((box) => box.offsetHeight > 0)
    .map((box) => box.animate({ height: getComputedStyle(box).height }, { fill: 'forwards' }))
}

/**
 * Holds a figure's box at its height on screen while the page prints. If a height in `vh` changes a container query's
 * result there, Chromium prints every page blank. Returns its undoing.
 */
export function keepHeightOnPaper(box: HTMLElement): () => void {
  addEventListener('beforeprint', holdAll)
  addEventListener('afterprint', release)
  boxes.add(box)
  return () => boxes.delete(box)
}
