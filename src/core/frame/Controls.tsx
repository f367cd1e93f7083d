import { useState, type ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { Icon } from '../../ui/controls/Icon'
import { useFigureState, useStore } from '../state/useFigure'
import { Control } from './Control'

export function Controls(): ReactElement | null {
  const frameText = useFrameText()
  const { definition } = useStore()
  const params = useFigureState((state) => state.params)
  const chosen = useFigureState((state) => state.options.controls)
  const isAsking = useFigureState((state) => state.isAsking)
  const [isExpanded, setExpanded] = useState(false)

  const isRelevant = (name: string): boolean => definition.relevant?.[name]?.(params) ?? true
  const first = chosen === true ? definition.controls.filter(isRelevant) : chosen
  const rest = chosen === true ? Object.keys(params).filter((name) => isRelevant(name) && !first.includes(name)) : []
  if (isAsking || first.length + rest.length === 0) return null
  const grid = (names: string[]): ReactElement => (
    <div className="gfx-control-grid">
      {names.map((name) => (
        <Control key={name} name={name} />
      ))}
    </div>
  )
  return (
    <div className="gfx-controls">
      {grid(first)}
      {rest.length > 0 && (
        <button
          type="button"
          className="gfx-disclosure"
          aria-expanded={isExpanded}
          onClick={() => setExpanded(!isExpanded)}
        >
          {frameText.more}
          <Icon name="triangle" />
        </button>
      )}
      {isExpanded && rest.length > 0 && grid(rest)}
    </div>
  )
}
