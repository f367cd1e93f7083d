import type { Viewing } from '../stage/host'
import { COMMON_NAMES, readFrameOptions, readPreset, type FrameOptions } from './commonProps'
import type { Definition } from './defineFigure'
import { Observable } from './Observable'
import { isFileParam, isSame, type AnyParams } from './params'
import { resolveParams } from './resolveParams'
import { paramProps, presetSetup, setupFromProps, type Setup } from './setup'

export interface SetupState extends Setup {
  options: FrameOptions
  optionProblems: string[]
}

const pick = (record: AnyParams, names: string[]): AnyParams =>
  Object.fromEntries(names.map((name) => [name, record[name]]))

function frameState(definition: Definition, props: AnyParams): Pick<SetupState, 'options' | 'optionProblems'> {
  const optionProblems: string[] = []
  return { options: readFrameOptions(definition, props, optionProblems), optionProblems }
}

/** Who decides a figure's state: props set it, the reader changes it from there, and a prop that changes wins again. */
export class SetupStore extends Observable<SetupState> {
  /** Called when params change other than through props. */
  onChange?: (params: AnyParams) => void
  /** The props, less those that merely echo the reader's changes back. Reset returns to these. */
  private authored: AnyParams

  constructor(
    private readonly definition: Definition,
    private props: AnyParams,
  ) {
    super({ ...setupFromProps(definition, props), ...frameState(definition, props) })
    this.authored = props
  }

  receiveProps(props: AnyParams): void {
    const { definition, state } = this
    const names = Object.keys({ ...this.props, ...props }).filter((name) => !isSame(this.props[name], props[name]))
    this.props = props
    if (names.length === 0) return
    const isEcho = (name: string): boolean =>
      name in state.params && state.problems.length === 0 && isSame(props[name], state.params[name])
    const changed = names.filter((name) => !isEcho(name))
    this.authored = { ...this.authored, ...pick(props, changed) }

    const frame = frameState(definition, props)
    if (!isSame(frame, { options: state.options, optionProblems: state.optionProblems })) this.update(frame)
    const start = setupFromProps(definition, this.authored)
    if (changed.includes('preset') || changed.includes('state')) return this.update(start)
    if (changed.includes('step')) this.update({ step: start.step, problems: start.problems })

    const changedParams = changed.filter((name) => !COMMON_NAMES.includes(name))
    if (changedParams.length === 0) return
    // Props that were refused before get another try: a new `far` may have made `near` valid.
    const retried = state.problems.length > 0 ? Object.keys(paramProps(this.authored)) : []
    const taken = pick(
      start.params,
      [...changedParams, ...retried].filter((name) => name in start.params),
    )
    const merged = resolveParams(definition, state.params, taken)
    // Where the props clash with what the reader has set since, the props win whole.
    this.update({ params: merged.problems.length > 0 ? start.params : merged.params, problems: start.problems })
  }

  /** From code: as with props, a bad value is reported and gives way to the default. `preset` and `step` work too. */
  readonly set = ({ preset, step, ...input }: AnyParams): void => {
    const { definition } = this
    const problems: string[] = []
    if (preset !== undefined) this.choosePreset(readPreset(definition, preset, problems))
    const next = setupFromProps(definition, { ...this.state.params, ...input, preset: this.state.preset, step })
    this.change(next.params, [...problems, ...next.problems])
    if (step !== undefined) this.update({ step: next.step })
  }

  /** From the reader: a bad value is reported and changes nothing. Returns whether it was taken. */
  readonly edit = (input: AnyParams): boolean => {
    const { params, problems } = resolveParams(this.definition, this.state.params, input)
    if (problems.length > 0) this.update({ problems })
    else this.change(params, [])
    return problems.length === 0
  }

  /** Puts a param back without clearing the message that says why. */
  refuse(name: string, problem: string, instead: unknown): void {
    this.update({ params: { ...this.state.params, [name]: instead }, problems: [...this.state.problems, problem] })
  }

  /** The preset makes its point on top of the author's params and the reader's own files. */
  readonly choosePreset = (id: string): void => {
    const { definition, state } = this
    const start = presetSetup(definition, id)
    const files = Object.keys(state.params).filter(
      (name) => isFileParam(definition.params[name]) && typeof state.params[name] !== 'string',
    )
    const input = { ...paramProps(this.authored), ...definition.presets[id].params, ...pick(state.params, files) }
    this.replace({ ...start, params: resolveParams(definition, start.params, input).params })
  }

  readonly reset = (): void => this.replace(setupFromProps(this.definition, this.authored))

  readonly setStep = (step: number | undefined): void => this.update({ step })

  readonly look = (change: Partial<Viewing>): void => this.update(change)

  replace(setup: Setup): void {
    const isNew = !isSame(setup.params, this.state.params)
    this.update(isNew ? setup : { ...setup, params: this.state.params })
    if (isNew) this.onChange?.(this.state.params)
  }

  private change(next: AnyParams, problems: string[]): void {
    const { params: old, preset, leftPreset } = this.state
    const changed = Object.keys(next).filter((name) => !isSame(next[name], old[name]))
    const touchesPreset = changed.some((name) => name in this.definition.presets[preset].params)
    this.replace({
      ...this.state,
      params: { ...old, ...pick(next, changed) },
      leftPreset: leftPreset || touchesPreset,
      problems: isSame(problems, this.state.problems) ? this.state.problems : problems,
    })
  }
}
