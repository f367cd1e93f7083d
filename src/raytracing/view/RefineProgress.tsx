import type { ReactElement } from 'react'

/** A thin bar along a picture's lower edge, until the work is done. */
export function RefineProgress({ label, fraction }: { label: string; fraction: number }): ReactElement | null {
  return fraction < 1 ? (
    <progress className="gfx-refining" aria-label={label} value={fraction} data-begun={fraction > 0 || undefined} />
  ) : null
}
