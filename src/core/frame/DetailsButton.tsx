import type { ReactElement } from 'react'
import { useStore } from '../state/useFigure'
import { useTabs } from './useTabs'

/** Opens and closes the pane. */
export function DetailsButton({ label }: { label: string }): ReactElement | null {
  const { setup } = useStore()
  const { tabs, open } = useTabs()
  if (tabs.length === 0) return null
  return (
    <button
      type="button"
      className="gfx-pill"
      aria-expanded={open !== undefined}
      onClick={() => setup.showDetails(open ? undefined : tabs[0])}
    >
      {label}
    </button>
  )
}
