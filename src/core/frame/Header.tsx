import type { ReactElement, RefObject } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { useFigureState, useStore } from '../state/useFigure'
import { ActionMenu } from './ActionMenu'

export function Header({ rootRef }: { rootRef: RefObject<HTMLElement | null> }): ReactElement {
  const frameText = useFrameText()
  const { definition, setup } = useStore()
  const current = useFigureState((state) => (state.leftPreset ? undefined : state.preset))
  const isAsking = useFigureState((state) => state.isAsking)
  const { title, presets } = definition.text
  return (
    <div className="gfx-header">
      <span className="gfx-title">{title}</span>
      <div className="gfx-presets" role="group" aria-label={frameText.presets}>
        {Object.keys(isAsking ? {} : definition.presets).map((id) => (
          <button
            key={id}
            type="button"
            className="gfx-pill"
            aria-pressed={id === current}
            onClick={() => setup.choosePreset(id)}
          >
            {presets[id].label}
          </button>
        ))}
      </div>
      <div className="gfx-actions">
        <button type="button" className="gfx-pill" onClick={setup.reset}>
          {frameText.reset}
        </button>
        <ActionMenu rootRef={rootRef} />
      </div>
    </div>
  )
}
