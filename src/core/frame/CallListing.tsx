import { useState, type ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { asWebGl, webGlSource, type CodeLine } from '../../stage/passes/asWebGl'
import { isOn, lineId, type Inspection, type PassData } from '../../stage/passes/passes'
import { Highlighted } from '../../ui/readouts/Code'
import { currentStep } from '../state/setup'
import { useFigureEntries, useFigureState, useStore } from '../state/useFigure'
import { copyText, TextToCopy } from './copying'
import { stepText } from './stepText'

function Line({ pass, line: { text, command } }: { pass: PassData; line: CodeLine }): ReactElement {
  const { setup } = useStore()
  const off = useFigureState((state) => state.off)
  if (!command)
    return (
      <div className="gfx-line gfx-fixed">
        <Highlighted source={text} />
      </div>
    )
  const checked = isOn(pass, command, off)
  const toggle = (): void => {
    const id = lineId(pass, command)
    if (command.link) setup.edit({ [command.link.param]: !checked })
    else setup.look({ off: checked ? [...off, id] : off.filter((other) => other !== id) })
  }
  return (
    <label className="gfx-line">
      <input type="checkbox" checked={checked} onChange={toggle} />
      <Highlighted source={text} />
    </label>
  )
}

function CopyButton({ source }: { source: string }): ReactElement {
  const frameText = useFrameText()
  const [outcome, setOutcome] = useState<{ source: string; isCopied: boolean }>()
  const current = outcome?.source === source ? outcome : undefined
  const copy = async (): Promise<void> => setOutcome({ source, isCopied: await copyText(source) })
  return (
    <div className="gfx-copy">
      <button type="button" className="gfx-pill" onClick={() => void copy()}>
        {frameText.copy}
      </button>
      <span role="status">{current && (current.isCopied ? frameText.copied : frameText.copyByHand)}</span>
      {current && !current.isCopied && <TextToCopy text={source} />}
    </div>
  )
}

export function CallListing({ inspection }: { inspection: Inspection }): ReactElement {
  const frameText = useFrameText()
  const { definition } = useStore()
  const { params, step, off } = useFigureEntries('params', 'step', 'off')
  const { ids, index } = currentStep(definition, params, step)
  const titleOf = (pass: PassData): string => stepText(definition, pass.id).label
  return (
    <div className="gfx-passes" role="group" aria-label={frameText.calls}>
      <p className="gfx-help">{frameText.callsHelp}</p>
      {asWebGl(inspection, off).map(({ pass, lines }, position) => (
        <div key={position} className="gfx-pass" aria-current={pass.id === ids[index] ? 'step' : undefined}>
          <div className="gfx-heading">{`${position + 1}. ${titleOf(pass)}`}</div>
          {lines.map((line, at) => !line.isDetail && <Line key={at} pass={pass} line={line} />)}
        </div>
      ))}
      <CopyButton source={webGlSource(inspection, off, titleOf)} />
    </div>
  )
}
