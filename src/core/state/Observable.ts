/** An immutable state with listeners, for `useSyncExternalStore`. */
export class Observable<State extends object> {
  private readonly listeners = new Set<() => void>()

  constructor(protected state: State) {}

  readonly getState = (): State => this.state

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  protected update(change: Partial<State>): void {
    const names = Object.keys(change) as (keyof State)[]
    if (names.every((name) => change[name] === this.state[name])) return
    this.state = { ...this.state, ...change }
    for (const listener of [...this.listeners]) listener()
  }
}
