import type { ReactElement } from 'react'
import { Rich } from '../../i18n/Rich'
import type { Definition } from '../define/defineFigure'
import { isMaterial, isSame } from '../params/params'
import { currentStep, presetSetup, type Setup } from '../state/setup'
import { useFigureEntries, useStore } from '../state/useFigure'
import { stepText } from './stepText'

/** A preset's caption describes its own params. Whoever changes them, it may then be untrue. */
function captionHolds(definition: Definition, { params, preset, leftPreset }: Setup): boolean {
  const own = presetSetup(definition, preset).params
  const matters = (name: string): boolean =>
    name in definition.presets[preset].params ||
    !(isMaterial(definition.params, name) || definition.incidental?.includes(name))
  return !leftPreset && Object.keys(own).every((name) => !matters(name) || isSame(params[name], own[name]))
}

/** The author's caption; else the step's while stepping; else the preset's while it holds. */
export function Caption(): ReactElement | null {
  const { definition, setup } = useStore()
  const { options, isAsking } = useFigureEntries('options', 'params', 'step', 'preset', 'leftPreset', 'isAsking')
  if (options.caption !== undefined)
    return options.caption ? <div className="gfx-caption">{options.caption}</div> : null
  if (isAsking || !options.panels.includes('caption')) return null

  // During a glide, the words are already those of where it ends.
  const { current } = setup
  const { text, presets } = definition
  const { ids, index } = currentStep(definition, current.params, current.step)
  const isStepping = index !== currentStep(definition, current.params, presets[current.preset].step).index
  const presetCaption = captionHolds(definition, current) ? text.presets[current.preset].caption : text.caption
  return (
    <div className="gfx-caption">
      <Rich text={isStepping ? stepText(definition, ids[index]).caption : presetCaption} /> <b>{text.hint}</b>
    </div>
  )
}
