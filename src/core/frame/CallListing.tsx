import type { ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { isOn, lineId, type Command, type GlCall, type Inspection, type PassData } from '../../stage/passes/passes'
import { inCode } from '../../i18n/format'
import { Highlighted } from '../../ui/readouts/Code'
import { currentStep } from '../state/setup'
import { useFigureEntries, useFigureState, useStore } from '../state/useFigure'
import { stepText } from './stepText'

function argumentText(value: GlCall['args'][number]): string {
  if (typeof value === 'boolean') return value ? 'GL_TRUE' : 'GL_FALSE'
  if (typeof value === 'string') return value.replace(/\w+/g, 'GL_$&')
  return value === 0xff ? '0xFF' : inCode(value)
}

/** In the C spelling that courses use. */
function commandText(command: Command): string {
  if (command.kind === 'draw') return `draw(${command.name}, ${command.program.name}Program);`
  if (command.kind === 'uniform') return `setUniform("${command.name}", ${command.shown});`
  return `gl${command.name[0].toUpperCase()}${command.name.slice(1)}(${command.args.map(argumentText).join(', ')});`
}

function FixedLine({ text }: { text: string }): ReactElement {
  return (
    <div className="gfx-line gfx-fixed">
      <Highlighted source={text} />
    </div>
  )
}

function Line({ pass, command }: { pass: PassData; command: Command }): ReactElement {
  const { setup } = useStore()
  const off = useFigureState((state) => state.off)
  if (command.kind === 'draw') return <FixedLine text={commandText(command)} />
  const checked = isOn(pass, command, off)
  const toggle = (): void => {
    const id = lineId(pass, command)
    if (command.link) setup.edit({ [command.link.param]: !checked })
    else setup.look({ off: checked ? [...off, id] : off.filter((other) => other !== id) })
  }
  return (
    <label className="gfx-line">
      <input type="checkbox" checked={checked} onChange={toggle} />
      <Highlighted source={commandText(command)} />
    </label>
  )
}

export function CallListing({ inspection }: { inspection: Inspection }): ReactElement {
  const frameText = useFrameText()
  const { definition } = useStore()
  const { params, step } = useFigureEntries('params', 'step')
  const { ids, index } = currentStep(definition, params, step)
  return (
    <>
      <p className="gfx-help">{frameText.callsHelp}</p>
      <div className="gfx-passes">
        {inspection.passes
          .filter((pass) => !pass.aid)
          .map((pass, position) => (
            <div key={position} className="gfx-pass" aria-current={pass.id === ids[index] ? 'step' : undefined}>
              <div className="gfx-heading">{stepText(definition, pass.id).label}</div>
              <FixedLine text={`glBindFramebuffer(GL_FRAMEBUFFER, ${pass.target?.texture.name ?? 0});`} />
              {pass.commands.map((command, line) => (
                <Line key={line} pass={pass} command={command} />
              ))}
            </div>
          ))}
      </div>
    </>
  )
}
