import type { Viewing } from '../../stage/viewport/owner'
import { causeOf, Phrase } from '../../i18n/phrases'
import type { Answer } from '../exercise/answers'
import { CodeGuard } from './CodeGuard'
import type { FrameOptions } from '../params/commonProps'
import { readPreset, readProp, readStep } from '../params/readProp'
import type { Definition } from '../define/defineFigure'
import { History } from './History'
import { Observable } from './Observable'
import { isFileParam, isSame, param, pick, type AnyParams } from '../params/params'
import { nextSeed, QUESTION_NAMES } from '../exercise/question'
import { resolveParams, withImplied } from '../params/resolveParams'
import { paramProps, presetSetup, setupFromProps, type Setup } from './setup'
import { openingState, startingState, type StartingState } from './start'
import { TourGuide } from '../tour/TourGuide'
import { englishWording, type Wording } from './wording'

export type Tab = 'numbers' | 'settings' | 'code' | 'pixel'

export interface SetupState extends Setup {
  options: FrameOptions
  optionProblems: Phrase[]
  wording: Wording
  /** The student's answer to `options.question`. */
  answer?: Answer
  isAsking: boolean
  /** The tab of Details that is open, if any. */
  details?: Tab
  /** Code from an address, by param. It is in no param until the reader lets it run. */
  heldCode?: Record<string, string>
}

/** Who decides a figure's state: props set it, the reader changes it from there, and a prop that changes wins again. */
export class SetupStore extends Observable<SetupState> {
  /** Called when params change other than through props. */
  onChange?: (params: AnyParams) => void
  /** The props, less those that merely echo the reader's changes back. Reset returns to these. */
  authored: AnyParams
  private readonly guard: CodeGuard
  /** What the reader's last edit replaced, so that a file that fails takes back what it implied. */
  private beforeEdit: AnyParams = {}
  /** Of the reader's changes. A change by the page starts it afresh, so undo never takes back the author's. */
  readonly history = new History<Setup>()
  readonly tour = new TourGuide(this)
  /** True while listeners hear of a change that the eye should be able to follow. */
  isTravelling = false

  /** While a language downloads, messages wait to be reported in it. */
  isAwaitingWords = false

  constructor(
    public definition: Definition,
    private props: AnyParams,
    readonly isFromAddress = false,
  ) {
    super({ ...openingState(definition, startingState(definition, props)), wording: englishWording(definition) })
    this.authored = props
    this.guard = new CodeGuard(definition)
    if (isFromAddress)
      for (const { params = {} } of [this.start(), ...this.tour.stops.filter(({ isOwn }) => isOwn)])
        this.guard.distrust(params)
    this.update(this.state)
  }

  /** Every change passes here, so no route can bring distrusted code into the params. */
  protected override update(change: Partial<SetupState>): void {
    super.update({
      ...change,
      ...(change.params && this.guard.screen(change.params, change.preset ?? this.state.preset)),
    })
  }

  /** Takes on a state that anyone may have written. */
  openLink(setup: Setup): void {
    this.guard.distrust(setup.params, this.state.params)
    this.history.clear()
    this.replace(setup)
  }

  readonly runHeldCode = (): void => {
    const { params, heldCode } = this.state
    this.guard.trust(heldCode ?? {})
    this.history.clear()
    this.update({ heldCode: undefined })
    this.change({ ...params, ...heldCode }, this.state.problems)
  }

  reword(wording: Wording): void {
    const wasAwaiting = this.isAwaitingWords
    this.isAwaitingWords = false
    if (!wasAwaiting && isSame(wording, this.state.wording)) return
    this.definition = { ...this.definition, text: wording.text }
    this.update({ wording })
  }

  /** Starting again leaves Details as the reader has it, unless a question takes its place. */
  private restart(): StartingState {
    const start = openingState(this.definition, this.start())
    this.tour.forgetStart()
    return start.isAsking || this.state.isAsking ? start : { ...start, details: this.state.details }
  }

  private start(): StartingState {
    return startingState(this.definition, this.authored)
  }

  get authoredSetup(): Setup {
    return setupFromProps(this.definition, this.authored)
  }

  /** The params that hold a file from the reader's computer, and how it stands. */
  get ownFiles(): AnyParams {
    const { params } = this.state
    const isOwnFile = (name: string): boolean =>
      isFileParam(this.definition.params[name]) && typeof params[name] !== 'string'
    const names = Object.keys(params).filter(isOwnFile)
    return pick(params, names.includes('model') && 'modelUp' in params ? [...names, 'modelUp'] : names)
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

    const start = this.start()
    const { options, optionProblems } = start
    if (!isSame([options, optionProblems], [state.options, state.optionProblems]))
      this.update({ options, optionProblems })
    if (options.opensDetails !== state.options.opensDetails) this.update({ details: start.details })
    const authoredParams = paramProps(definition, this.authored)
    const changedParams = changed.filter((name) => name in paramProps(definition, { ...this.authored, [name]: true }))
    // Hiding the button of a tour that is not under way changes nothing else.
    const changesTour = Boolean(options.tour) || state.stop !== undefined
    const restarts = (name: string): boolean =>
      name === 'tour'
        ? changesTour
        : ['preset', 'state', ...QUESTION_NAMES].includes(name) && !changedParams.includes(name)
    if (changed.some(restarts) || changed.includes('step') || changedParams.length > 0) this.history.clear()
    // Other numbers make it another question.
    if (changed.some(restarts) || (options.question && changedParams.length > 0)) return this.update(this.restart())
    if (changed.includes('step')) this.update({ step: start.step, problems: start.problems })

    if (changedParams.length === 0) return
    this.tour.forgetStart()
    // Props that were refused before get another try: a new `far` may have made `near` valid.
    const retried = state.problems.length > 0 ? Object.keys(authoredParams) : []
    const taken = pick(
      start.params,
      [...Object.keys(withImplied(definition, pick(props, changedParams))), ...retried].filter(
        (name) => name in start.params,
      ),
    )
    const merged = resolveParams(definition, state.params, taken)
    // Where the props clash with what the reader has set since, the props win whole.
    this.update({ params: merged.problems.length > 0 ? start.params : merged.params, problems: start.problems })
  }

  /** From code: as with props, a bad value is reported and gives way to the default. `preset` and `step` work too. */
  readonly set = ({ preset, step, ...input }: AnyParams): void => {
    const { definition, current: before } = this
    const problems: Phrase[] = []
    if (preset !== undefined)
      this.replace(this.atPreset(readPreset(definition, preset, problems) ?? Object.keys(definition.presets)[0]))
    const next = setupFromProps(definition, {
      ...this.state.params,
      ...withImplied(definition, input),
      preset: this.state.preset,
      step,
    })
    this.change(next.params, [...problems, ...next.problems])
    if (step !== undefined) this.update({ step: next.step })
    if (!isSame(before, this.current)) this.history.clear()
  }

  /** From the reader: a bad value is reported and changes nothing. A question's numbers are fixed. Returns whether it was taken. */
  readonly edit = (input: AnyParams): boolean => {
    if (this.state.isAsking) return false
    const typist = this.state.wording.language
    this.beforeEdit = pick(this.state.params, Object.keys(withImplied(this.definition, input)))
    const { params, problems } = resolveParams(
      this.definition,
      this.state.params,
      withImplied(this.definition, input),
      { typist },
    )
    if (problems.length > 0) this.update({ problems })
    else this.recorded(Object.keys(input).join(), () => this.change(params, []))
    return problems.length === 0
  }

  /** Puts a param back without clearing the message that says why. */
  refuse(name: string, error: unknown, instead: unknown): void {
    this.update({
      params: { ...this.state.params, ...(name in this.beforeEdit && this.beforeEdit), [name]: instead },
      problems: [...this.state.problems, causeOf(error)],
    })
  }

  /** The preset makes its point on top of the author's params and the reader's own files. */
  private atPreset(id: string): Setup {
    const { definition } = this
    const start = presetSetup(definition, id)
    const input = {
      ...paramProps(definition, { ...this.authored, ...this.ownFiles }),
      ...definition.presets[id].params,
      ...this.ownFiles,
    }
    return { ...start, params: resolveParams(definition, start.params, input).params }
  }

  readonly choosePreset = (id: string): void => this.travel(this.atPreset(id))

  /** From a link in the page's prose: as `set`, but it glides and can be undone. `stop` works too. */
  visit({ preset, step, stop, ...input }: AnyParams): void {
    const { definition, tour } = this
    if (this.state.isAsking) return
    const problems: Phrase[] = []
    const id = readPreset(definition, preset, problems)
    const number = readProp<number>('stop', param.integer(0, { min: 0, max: tour.stops.length }), stop, problems)
    if (number !== undefined) tour.goTo(number)
    const start = id ? this.atPreset(id) : this.current
    const next = resolveParams(definition, start.params, withImplied(definition, input), {
      otherNames: ['preset', 'step', 'stop'],
    })
    this.travel({
      ...start,
      params: next.params,
      leftPreset: start.leftPreset || this.touchesPreset(start, next.params),
      step: readStep(definition, next.params, step, problems) ?? start.step,
      problems: [...problems, ...next.problems],
    })
  }

  /** A change by the reader to which the figure glides. */
  travel(setup: Setup): void {
    this.history.startGesture()
    this.isTravelling = true
    this.recorded('travel', () => this.replace(setup))
    this.isTravelling = false
  }

  readonly reset = (): void => {
    this.recorded('reset', () => this.replace(this.restart()))
    // A question's numbers are fixed.
    if (this.state.isAsking) this.history.clear()
  }

  can(move: 'undo' | 'redo'): boolean {
    return this.history.can(move, this.current)
  }

  /** Returns whether there was anything to undo or redo. */
  go(move: 'undo' | 'redo'): boolean {
    const setup = this.history.go(move, this.current)
    if (setup) this.replace(setup)
    return setup !== undefined
  }

  readonly reveal = (answer: Answer): void =>
    this.update({
      answer,
      isAsking: false,
      details: this.state.options.panels.includes('readouts') ? 'numbers' : undefined,
    })

  readonly showDetails = (details: Tab | undefined): void => this.update({ details })

  readonly poseAnother = (): void => {
    this.authored = { ...this.authored, seed: nextSeed(this.state.options.question?.seed) }
    this.reset()
  }

  readonly setStep = (step: number | undefined): void => this.recorded('step', () => this.update({ step }))

  readonly look = (change: Partial<Viewing>): void => this.recorded('view', () => this.update(change))

  replace(setup: Setup): void {
    const isNew = !isSame(setup.params, this.state.params)
    this.update(isNew ? setup : { ...setup, params: this.state.params })
    if (isNew) this.onChange?.(this.state.params)
  }

  get current(): Setup {
    const { params, preset, leftPreset, step, stop, orbits, off, buffer } = this.state
    return { params, preset, leftPreset, step, stop, orbits, off, buffer, problems: [] }
  }

  private recorded(subject: string, change: () => void): void {
    const before = this.current
    change()
    this.history.record(subject, before, this.current)
  }

  private touchesPreset({ params, preset }: Setup, next: AnyParams): boolean {
    return Object.keys(this.definition.presets[preset].params).some((name) => !isSame(next[name], params[name]))
  }

  private change(next: AnyParams, problems: Phrase[]): void {
    const { params: old, leftPreset } = this.state
    const changed = Object.keys(next).filter((name) => !isSame(next[name], old[name]))
    this.replace({
      ...this.state,
      params: { ...old, ...pick(next, changed) },
      leftPreset: leftPreset || this.touchesPreset(this.state, next),
      problems: isSame(problems, this.state.problems) ? this.state.problems : problems,
    })
  }
}
