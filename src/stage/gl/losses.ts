/** This many lost contexts within a minute are no accident: our own drawing may be what resets the GPU. */
const MOST_LOSSES = 4
const WINDOW_MS = 60_000

let times: number[] = []

export function noteLoss(): void {
  const now = performance.now()
  times = [...times.filter((time) => now - time < WINDOW_MS), now]
}

/** It stays so until the reader asks for another try. */
export const hasGivenUp = (): boolean => times.length >= MOST_LOSSES

export function forgetLosses(): void {
  times = []
}
