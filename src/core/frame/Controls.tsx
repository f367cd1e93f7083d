import type { ReactElement, ReactNode } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { useFigureEntries, useFigureState, useStore } from '../state/useFigure'
import { useStop } from '../tour/useStop'
import { Control } from './Control'
import { DetailsButton } from './DetailsButton'
import { useTabs } from './useTabs'

/** At first sight a figure has no more than this, unless its author names them. */
const MOST_IN_VIEW = 3

/** The controls that are always in view, and the others that have an effect now. */
function useControlNames(): { inView: string[]; others: string[] } {
  const { definition } = useStore()
  const params = useFigureState((state) => state.params)
  const chosen = useFigureState((state) => state.options.controls)
  const ofStop = useStop().stop?.controls
  if (chosen !== true) return { inView: [...new Set([...(ofStop ?? []), ...chosen])], others: [] }
  const isRelevant = (name: string): boolean => definition.relevant?.[name]?.(params) ?? true
  const inView = ofStop ?? definition.controls.filter(isRelevant).slice(0, MOST_IN_VIEW)
  return { inView, others: Object.keys(params).filter((name) => isRelevant(name) && !inView.includes(name)) }
}

const controlsFor = (names: string[]): ReactNode => names.map((name) => <Control key={name} name={name} />)

export function Controls(): ReactElement | null {
  const frameText = useFrameText()
  const { options, isAsking } = useFigureEntries('options', 'isAsking')
  const { inView } = useControlNames()
  const { tabs } = useTabs()
  // Without a header, this is the only way into Details.
  const hasButton = !options.panels.includes('header') && tabs.length > 0
  if (isAsking || (inView.length === 0 && !hasButton)) return null
  return (
    <div className="gfx-controls">
      {controlsFor(inView)}
      {hasButton && <DetailsButton label={frameText.more} />}
    </div>
  )
}

export function Settings(): ReactElement {
  return <div className="gfx-settings">{controlsFor(useControlNames().others)}</div>
}
