/** How many figures keep their GPU objects after leaving the screen, so that scrolling back is instant. */
const MOST_LINGERING = 4

const lingering = new Set<() => void>()

/** Queues `release`, to be called once enough other figures have left the screen since. */
export function linger(release: () => void): void {
  lingering.add(release)
  for (const oldest of [...lingering].slice(0, -MOST_LINGERING)) {
    lingering.delete(oldest)
    oldest()
  }
}

export function stopLingering(release: () => void): void {
  lingering.delete(release)
}
