import { isSame } from '../params/params'

const MOST_KEPT = 100

/** The states that a reader's changes have left behind. A gesture is one change, however many steps it has. */
export class History<State> {
  private past: State[] = []
  private future: State[] = []
  private current?: string

  /** A press of a pointer or key: what follows is a new change. */
  readonly startGesture = (): void => {
    this.current = undefined
  }

  /** `subject` names what changed, since some tools work a control with neither pointer nor key. */
  record(subject: string, before: State, after: State): void {
    if (isSame(before, after)) return
    if (subject !== this.current) this.past = [...this.past.slice(1 - MOST_KEPT), before]
    this.current = subject
    this.future = []
  }

  clear(): void {
    this.past = []
    this.future = []
    this.startGesture()
  }

  can(move: 'undo' | 'redo', now: State): boolean {
    return (move === 'undo' ? this.past : this.future).some((state) => !isSame(state, now))
  }

  /** Returns the state to go to. It skips changes that came to nothing, such as a drag back to its start. */
  go(move: 'undo' | 'redo', now: State): State | undefined {
    const [from, to] = move === 'undo' ? [this.past, this.future] : [this.future, this.past]
    const index = from.findLastIndex((state) => !isSame(state, now))
    if (index < 0) return undefined
    to.push(now)
    this.startGesture()
    return from.splice(index)[0]
  }
}
