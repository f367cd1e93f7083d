import type { ReactElement, ReactNode } from 'react'

/** Keeps its height, and scrolls sideways when a lecturer's numbers are too long for the readouts. */
export function WideNumbers({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div className="gfx-wide-numbers" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  )
}
