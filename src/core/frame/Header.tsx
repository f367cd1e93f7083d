import type { ReactElement, RefObject } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { Icon } from '../../ui/controls/Icon'
import { Picker } from '../../ui/controls/Picker'
import { useFigureState, useStore } from '../state/useFigure'
import { LeaveTour } from '../tour/TourButtons'
import { useStop } from '../tour/useStop'
import { ActionMenu } from './ActionMenu'
import { DetailsButton } from './DetailsButton'

function Presets(): ReactElement | null {
  const frameText = useFrameText()
  const { definition, setup } = useStore()
  const current = useFigureState((state) => (state.leftPreset ? '' : state.preset))
  const options = Object.keys(definition.presets).map((value) => ({
    value,
    label: definition.text.presets[value].label,
  }))
  if (options.length < 2) return null
  return (
    <div className="gfx-presets">
      <Picker
        label={frameText.presets}
        options={current ? options : [{ value: '', label: frameText.custom, isHidden: true }, ...options]}
        value={current}
        onChange={setup.choosePreset}
      >
        <span>{current ? definition.text.presets[current].label : frameText.custom}</span>
        <Icon name="triangle" />
      </Picker>
    </div>
  )
}

/** Three cells of the frame's grid, since a phone has no room for them on one line. */
export function Header({ rootRef }: { rootRef: RefObject<HTMLElement | null> }): ReactElement {
  const frameText = useFrameText()
  const { title } = useStore().definition.text
  const isAsking = useFigureState((state) => state.isAsking)
  const { stop } = useStop()
  return (
    <>
      <div className="gfx-title">{title}</div>
      {stop ? <LeaveTour /> : !isAsking && <Presets />}
      <div className="gfx-actions">
        <DetailsButton label={frameText.showDetails} />
        <ActionMenu rootRef={rootRef} />
      </div>
    </>
  )
}
