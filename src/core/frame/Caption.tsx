import type { ReactElement } from 'react'
import { Rich } from '../../i18n/Rich'
import { currentStep } from '../state/setup'
import { useFigureEntries, useStore } from '../state/useFigure'
import { stepText } from './stepText'

/** The author's caption; else the step's while stepping; else the preset's while it holds. */
export function Caption(): ReactElement | null {
  const { definition } = useStore()
  const { options, params, step, preset, leftPreset, isAsking } = useFigureEntries(
    'options',
    'params',
    'step',
    'preset',
    'leftPreset',
    'isAsking',
  )
  if (options.caption !== undefined)
    return options.caption ? <div className="gfx-caption">{options.caption}</div> : null
  if (isAsking || !options.panels.includes('caption')) return null

  const { text, presets } = definition
  const { ids, index } = currentStep(definition, params, step)
  const isStepping = index !== currentStep(definition, params, presets[preset].step).index
  const presetCaption = leftPreset ? text.caption : text.presets[preset].caption
  return (
    <div className="gfx-caption">
      <Rich text={isStepping ? stepText(definition, ids[index]).caption : presetCaption} /> <b>{text.hint}</b>
    </div>
  )
}
