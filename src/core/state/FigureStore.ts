import type { ComponentType } from 'react'
import { forgetLosses } from '../../stage/gl/losses'
import type { StageOwner, StageState } from '../../stage/viewport/owner'
import { UNREAD_PALETTE, type Palette } from '../../stage/viewport/palette'
import type { Inspection } from '../../stage/passes/passes'
import { causeOf, message, Phrase, Problem } from '../../i18n/phrases'
import type { Answer } from '../exercise/answers'
import type { Definition } from '../define/defineFigure'
import { DragPace } from './DragPace'
import { Evaluator, type Evaluation, type Progress } from './Evaluator'
import { linger, stopLingering } from './lingering'
import { Observable } from './Observable'
import { isSame, type AnyParams } from '../params/params'
import { glidingNames } from '../tour/between'
import { Glide } from '../tour/Glide'
import { SetupStore, type SetupState } from './SetupStore'

export interface FigureState extends SetupState, Omit<StageState, 'details'> {
  View?: ComponentType
  evaluation?: Evaluation
  inspection?: Inspection
  progress?: Progress
  failure?: Phrase
  /** Counts retries, so that each gets a fresh view. */
  attempt: number
  /** Whether the pictures on show are of the current state, or are about to be. */
  isDrawn: boolean
  /** An unseen copy of the figure, which walks the tour while it is recorded. */
  understudy?: FigureStore
}

export interface FigureEvents {
  onChange?(params: AnyParams): void
  onValues?(values: AnyParams): void
  onAnswer?(answer: Answer): void
  onStop?(stop: number): void
  onError?(error: Error): void
}

const GPU_FAULTS: unknown[] = ['noWebGl', 'gpuLost', 'shaderFailed', 'threeChanged']

/** One figure's life: when it loads, when it holds the GPU, and when it has settled. */
export class FigureStore extends Observable<FigureState> implements StageOwner {
  readonly setup: SetupStore
  readonly evaluator: Evaluator
  readonly glide: Glide
  readonly pace = new DragPace((isHurried) => this.update({ isHurried }))
  events: FigureEvents = {}
  /** A link in the page's address is opened once, however often the figure is mounted. */
  hasReadLink = false
  private isConnected = false
  private isNear = false
  private isGpuLost = false
  private holds = 0
  private committed?: FigureState
  private waiters: (() => void)[] = []
  private readonly measurers = new Set<() => void>()
  private reported: string[] = []
  private followed: SetupState
  private toldStop: number
  /** `onChange` waits for the end of a glide, so that it never tells of params that the figure does not have yet. */
  private owesChange = false

  constructor(
    readonly declared: Definition,
    props: AnyParams,
    isFromAddress = false,
  ) {
    const setup = new SetupStore(declared, props, isFromAddress)
    const idle = { active: false, isWanted: false, isHurried: false, unsupported: false, isDrawn: false, attempt: 0 }
    super({ ...setup.getState(), ...idle, palette: UNREAD_PALETTE })
    this.setup = setup
    this.followed = setup.getState()
    this.toldStop = setup.tour.stop
    this.glide = new Glide(declared, { hold: this.hold, onMove: () => this.showSetup() })
    this.evaluator = new Evaluator(declared, {
      hold: this.hold,
      fail: this.fail,
      onCode: (View, unsupported) => this.update({ View, unsupported }),
      onProgress: (progress) => this.update({ progress }),
      onBadFile: (name, error, instead) => setup.refuse(name, error, instead),
      onEvaluation: (evaluation) => {
        const isNew = !isSame(evaluation.values, this.state.evaluation?.values)
        this.update({ evaluation })
        if (isNew) this.events.onValues?.(evaluation.values)
      },
    })
    setup.onChange = () => {
      this.owesChange = true
      this.tellChange()
    }
    setup.subscribe(() => this.followSetup())
    this.subscribe(() => this.evaluator.setWanted(this.state.isWanted))
    this.evaluator.update(this.state.params)
  }

  /** With its text in the figure's language. */
  get definition(): Definition {
    return this.setup.definition
  }

  /** Called while the figure is in the document. Returns its undoing. */
  connect(): () => void {
    this.isConnected = true
    this.report()
    if (this.state.options.eager || this.waiters.length > 0) this.activate()
    // A worksheet may be printed without being scrolled through, and printing cannot wait for a question to load.
    if (this.state.options.question) void this.settled()
    return () => {
      this.isConnected = this.isNear = false
      this.glide.seek(1)
      stopLingering(this.deactivate)
      this.evaluator.stop()
      this.checkSoon()
    }
  }

  setNear(isNear: boolean): void {
    this.isNear = isNear
    this.update({ isWanted: this.isWanted })
    if (isNear) this.activate()
    else this.checkSoon()
  }

  setPalette(palette: Palette): void {
    if (!isSame(palette, this.state.palette)) this.changePicture({ palette })
  }

  /** The frame reports each state that it has rendered. */
  commit(state: FigureState): void {
    this.committed = state
    for (const measure of this.measurers) measure()
    this.checkSoon()
  }

  readonly look: StageOwner['look'] = (change) => this.setup.look(change)

  readonly onLayout: StageOwner['onLayout'] = (measure) => {
    this.measurers.add(measure)
    return () => this.measurers.delete(measure)
  }

  readonly noteDraw = (milliseconds: number): void => this.pace.noteDraw(milliseconds)

  readonly publish = (inspection: Inspection | undefined): void => this.update({ inspection })

  readonly drawAcross = (pixelsAcross: number | undefined): void => this.update({ pixelsAcross })

  readonly cast = (understudy: FigureStore | undefined): void => this.update({ understudy })

  readonly hold = (): (() => void) => {
    let isHeld = true
    this.holds++
    return () => {
      if (!isHeld) return
      isHeld = false
      this.holds--
      this.checkSoon()
    }
  }

  readonly fail = (error: unknown): void => {
    const what = error instanceof Problem ? error.what : undefined
    const failure = what === 'codeFailed' ? causeOf(error) : message('figureFailed', { cause: error })
    this.isGpuLost = what === 'gpuLost'
    // Only the pictures need the GPU, so the view stays for its numbers.
    if (GPU_FAULTS.includes(what)) this.update({ failure, unsupported: true })
    else this.update({ failure, unsupported: false })
    this.report(error)
  }

  readonly retry = (): void => {
    if (this.isGpuLost) forgetLosses()
    this.update({ failure: undefined, unsupported: false, isDrawn: false, attempt: this.state.attempt + 1 })
    this.evaluator.stop()
    this.activate()
  }

  readonly settled = (): Promise<void> =>
    new Promise((resolve) => {
      this.waiters.push(resolve)
      if (this.isConnected) this.activate()
      this.checkSoon()
    })

  private get isWanted(): boolean {
    return this.isNear || this.waiters.length > 0 || this.state.options.eager
  }

  private activate(): void {
    stopLingering(this.deactivate)
    if (this.state.failure) return
    this.update({ active: true, isWanted: this.isWanted })
    void this.evaluator.start()
  }

  private readonly deactivate = (): void => {
    stopLingering(this.deactivate)
    this.update({ active: false })
  }

  private followSetup(): void {
    const last = this.followed
    const next = (this.followed = this.setup.getState())
    const isMoved = next.params !== last.params || !isSame(next.orbits, last.orbits)
    if (isMoved && this.setup.isTravelling) this.startGlide(next)
    else if (isMoved) this.glide.stop()
    // A change that ends a glide is told by itself.
    if (next.params !== last.params && !this.setup.isTravelling) this.owesChange = false
    this.showSetup()
    const { stop } = this.setup.tour
    if (stop !== this.toldStop) this.events.onStop?.((this.toldStop = stop))
  }

  private startGlide({ params, orbits }: SetupState): void {
    const { isDrawn, failure, glide } = this.state
    const isSeen = isDrawn && !failure && this.isNear && !matchMedia('(prefers-reduced-motion: reduce)').matches
    // A solver would start again in every frame, and finish in none.
    const from = this.evaluator.isSlow ? params : this.state.params
    const hasWay = glidingNames(this.declared, from, params).length > 0 || glide || !isSame(orbits, this.state.orbits)
    if (hasWay && (isSeen || this.glide.isHandDriven)) this.glide.start(from, params)
    else this.glide.stop()
  }

  private tellChange(): void {
    if (!this.owesChange || this.glide.progress) return
    this.owesChange = false
    this.events.onChange?.(this.state.params)
  }

  private showSetup(): void {
    const { params, failure, View } = this.state
    const setup = this.setup.getState()
    this.changePicture({ ...setup, params: this.glide.params ?? setup.params, glide: this.glide.progress })
    // Other params may well work where these failed.
    this.evaluator.update(this.state.params)
    // After the update, or the retry would run the model on the params that stopped it.
    if (failure && View && !this.isGpuLost && params !== this.state.params) this.retry()
    this.report()
    this.tellChange()
  }

  /** A change far from the screen is not drawn until the figure comes near. */
  private changePicture(change: Partial<FigureState>): void {
    const { isWanted } = this
    if (isWanted || !this.state.isDrawn) this.update(change)
    else this.update({ ...change, isDrawn: false, active: false })
    if (isWanted && this.isConnected && !this.state.active) this.activate()
  }

  private report(cause?: unknown): void {
    if (!this.isConnected || this.setup.isAwaitingWords) return
    const { wording, failure } = this.state
    const current = [...problemsOf(this.state), ...(failure ? [failure] : [])]
    const fresh = current.filter(({ english }) => !this.reported.includes(english))
    this.reported = current.map(({ english }) => english)
    for (const phrase of fresh) this.events.onError?.(new Error(phrase.in(wording.language), { cause }))
  }

  private checkSoon(): void {
    // Two microtasks, so that work queued by the same commit has taken its hold first.
    queueMicrotask(() => queueMicrotask(() => this.check()))
  }

  private check(): void {
    const { failure, active, evaluation, isDrawn } = this.state
    if (this.isConnected) {
      if (this.committed !== this.state) return
      if (!failure && (!active || !evaluation || this.holds > 0)) return
      if (!failure && !isDrawn) return this.update({ isDrawn: true })
      if (active && !this.isNear) linger(this.deactivate)
    }
    for (const resolve of this.waiters.splice(0)) resolve()
    this.update({ isWanted: this.isWanted })
  }
}

/** All that is wrong with the figure's input, each thing once. */
export function problemsOf(state: Pick<FigureState, 'wording' | 'optionProblems' | 'problems'>): Phrase[] {
  const all = [...state.wording.problems, ...state.optionProblems, ...state.problems]
  return [...new Map(all.map((phrase) => [phrase.english, phrase])).values()]
}

export function statusOf({ failure, isDrawn, unsupported, active }: FigureState): string {
  if (failure) return 'error'
  if (isDrawn) return unsupported ? 'unsupported' : 'ready'
  return active ? 'loading' : 'idle'
}
