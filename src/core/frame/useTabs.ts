import type { Tab } from '../state/SetupStore'
import { useFigureEntries, useStore } from '../state/useFigure'

/** The tabs that Details has in this figure, and the one that is open. A question that waits for its answer has none. */
export function useTabs(): { tabs: Tab[]; open?: Tab } {
  const { drawers = [], params } = useStore().definition
  const { options, isAsking, details } = useFigureEntries('options', 'isAsking', 'details')
  const hasCode = options.panels.includes('code')
  const isOffered = {
    numbers: options.panels.includes('readouts'),
    settings: options.controls === true && Object.keys(params).length > 0,
    code: hasCode && (drawers.includes('calls') || drawers.includes('shader')),
    pixel: hasCode && drawers.includes('history'),
  }
  const tabs = isAsking ? [] : (Object.keys(isOffered) as Tab[]).filter((tab) => isOffered[tab])
  return { tabs, open: tabs.find((tab) => tab === details) }
}
