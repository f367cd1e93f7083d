import type { Phrase } from '../../i18n/phrases'
import type { Definition } from '../define/defineFigure'
import { readFrameOptions } from '../params/commonProps'
import type { AnyParams } from '../params/params'
import { stopSetup } from '../tour/stopSetup'
import { stopsOf } from '../tour/stops'
import { setupFromProps } from './setup'
import type { SetupState } from './SetupStore'

export type StartingState = Omit<SetupState, 'wording'>

/** The state that props describe, apart from a tour that they start. */
export function startingState(definition: Definition, props: AnyParams): StartingState {
  const optionProblems: Phrase[] = []
  const options = readFrameOptions(definition, props, optionProblems)
  const isAsking = options.question !== undefined
  const details = options.opensDetails && !isAsking ? 'numbers' : undefined
  return { ...setupFromProps(definition, props), details, options, optionProblems, answer: undefined, isAsking }
}

/** The state in which the figure opens: at its tour's first stop if `tour` says so, and `state` names no other. */
export function openingState(definition: Definition, start: StartingState): StartingState {
  const [first] = start.options.tour && start.stop === undefined ? stopsOf(definition, start.options) : []
  return first ? { ...start, ...stopSetup(definition, first, start, {}), problems: start.problems } : start
}
