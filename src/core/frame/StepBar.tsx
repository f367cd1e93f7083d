import { useState, type ReactElement } from 'react'
import { Rich } from '../../i18n/Rich'
import { useFrameText } from '../../i18n/useLanguage'
import { Icon } from '../../ui/controls/Icon'
import { Stepper } from '../../ui/controls/Stepper'
import type { Drawer } from '../define/defineFigure'
import { currentStep } from '../state/setup'
import { useFigureEntries, useFigureState, useStore } from '../state/useFigure'
import { CallListing } from './CallListing'
import { PixelHistory } from './PixelHistory'
import { ShaderSource } from './ShaderSource'
import { stepText } from './stepText'

const DRAWERS = { calls: CallListing, shader: ShaderSource, history: PixelHistory }

/** The stepper, and the drawers that open beneath it. */
export function StepBar(): ReactElement | null {
  const frameText = useFrameText()
  const { definition, setup } = useStore()
  const { params, step, options, off, isAsking } = useFigureEntries('params', 'step', 'options', 'off', 'isAsking')
  const [open, setOpen] = useState<Drawer>()
  const inspection = useFigureState((state) => open && state.inspection)
  const { ids, index } = currentStep(definition, params, step)
  const hasSteps = ids.length > 0 && options.panels.includes('steps')
  const drawers = options.panels.includes('code') ? (definition.drawers ?? []) : []
  if (isAsking || (!hasSteps && drawers.length === 0)) return null

  const Content = open && drawers.includes(open) && DRAWERS[open]
  return (
    <>
      <div className="gfx-step-bar">
        {hasSteps && (
          <Stepper
            labels={ids.map((id) => stepText(definition, id).label)}
            index={index}
            onChange={(next) => setup.setStep(next === ids.length - 1 ? undefined : next + 1)}
          />
        )}
        <div className="gfx-drawer-buttons">
          {drawers.map((drawer) => (
            <button
              key={drawer}
              type="button"
              className="gfx-disclosure"
              aria-expanded={drawer === open}
              onClick={() => setOpen(drawer === open ? undefined : drawer)}
            >
              {frameText[drawer]}
              <Icon name="triangle" />
            </button>
          ))}
        </div>
      </div>
      {Content && (
        <div className="gfx-drawer" role="group" aria-label={frameText[open]}>
          {inspection ? <Content inspection={inspection} /> : frameText.needsPicture}
        </div>
      )}
      {off.length > 0 && (
        <div className="gfx-notice">
          <Rich text={frameText.callsOff} fillers={{ count: off.length }} />{' '}
          <button type="button" className="gfx-link" onClick={() => setup.look({ off: [] })}>
            {frameText.restoreCalls}
          </button>
        </div>
      )}
    </>
  )
}
