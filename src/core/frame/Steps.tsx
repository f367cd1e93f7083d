import type { ReactElement } from 'react'
import { Stepper } from '../../ui/controls/Stepper'
import { currentStep } from '../state/setup'
import { useFigureEntries, useStore } from '../state/useFigure'
import { stepText } from './stepText'

export function Steps(): ReactElement | null {
  const { definition, setup } = useStore()
  const { params, step, options } = useFigureEntries('params', 'step', 'options')
  const { ids, index } = currentStep(definition, params, step)
  if (ids.length === 0 || !options.panels.includes('steps')) return null
  return (
    <div className="gfx-steps">
      <Stepper
        labels={ids.map((id) => stepText(definition, id).label)}
        index={index}
        onChange={(next) => setup.setStep(next === ids.length - 1 ? undefined : next + 1)}
      />
    </div>
  )
}
