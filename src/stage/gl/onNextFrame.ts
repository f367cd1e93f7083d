/** Background tabs and off-screen frames get no animation frames, yet `settled()` must resolve there. */
const NO_FRAME_MS = 120

/** Calls `act` once, unless the returned function is called first. */
export function onNextFrame(act: () => void): () => void {
  const cancel = (): void => {
    cancelAnimationFrame(frame)
    clearTimeout(timer)
  }
  const run = (): void => {
    cancel()
    act()
  }
  const frame = requestAnimationFrame(run)
  const timer = setTimeout(run, NO_FRAME_MS)
  return cancel
}
