import { runSlice, type Slice, type Steps } from './jobSlices'
import { JobWorker, type WorkerLoader } from './JobWorker'
import { isSame } from '../params/params'

/** The figure on whose behalf a job runs. `compute` has none. */
export interface JobOwner {
  whenWanted(): Promise<void>
  showProgress(fraction: number): void
}

export interface JobContext {
  signal: AbortSignal
  owner?: JobOwner
}

const MAIN_THREAD_SLICE_MS = 12
/** Work that ends sooner than this shows no progress bar, which would only flicker. */
const QUIET_MS = 250

let lastId = 0
/** Jobs with one loader share a worker. */
const workers = new WeakMap<WorkerLoader, unknown>()

/** Runs work that needs this thread's objects, and lets the page live between its slices. */
export async function inSlices<Output>(steps: Steps<Output>): Promise<Output> {
  for (;;) {
    const slice = runSlice(steps, MAIN_THREAD_SLICE_MS)
    if (slice.done) return slice.value
    await new Promise((resolve) => setTimeout(resolve))
  }
}

/** One job on one input: in the worker, or else in slices on this thread. */
class Run<Input, Output> {
  output?: Output
  /** The signal of the latest evaluation that wants it. */
  signal?: AbortSignal
  private readonly id = ++lastId
  private isStarted = false
  private local?: Steps<Output>
  private pending?: Promise<Slice<Output>>

  constructor(
    readonly key: unknown,
    private readonly input: Input,
    private readonly start: (input: Input) => Steps<Output>,
    private readonly worker: JobWorker<Input, Output>,
  ) {}

  /** Two evaluations that overlap share the slice under way. */
  advance(): Promise<Slice<Output>> {
    return (this.pending ??= this.nextSlice().finally(() => (this.pending = undefined)))
  }

  drop(): void {
    this.worker.drop(this.id)
  }

  private async nextSlice(): Promise<Slice<Output>> {
    const order = { id: this.id, input: this.isStarted ? undefined : this.input }
    this.isStarted = true
    let slice = this.local ? undefined : await this.worker.ask(order)
    if (!slice) {
      await new Promise((resolve) => setTimeout(resolve))
      slice = runSlice((this.local ??= this.start(this.input)), MAIN_THREAD_SLICE_MS)
    }
    if (slice.done) {
      this.output = slice.value
      this.drop()
    }
    return slice
  }
}

/**
 * Long work for a model. `loadWorker` imports, with `?worker&inline`, a script that calls `serveJob(start)`.
 * A figure keeps its last run: while `key` stays the same, other params neither repeat nor restart it.
 */
export function defineJob<Input, Output>(start: (input: Input) => Steps<Output>, loadWorker: WorkerLoader) {
  const worker = (workers.get(loadWorker) ?? new JobWorker(loadWorker)) as JobWorker<Input, Output>
  workers.set(loadWorker, worker)
  const lastRuns = new WeakMap<JobOwner, Run<Input, Output>>()

  return async (key: unknown, makeInput: () => Input, { signal, owner }: JobContext): Promise<Output> => {
    const last = owner && lastRuns.get(owner)
    const run = last && isSame(last.key, key) ? last : new Run(key, makeInput(), start, worker)
    if (owner) lastRuns.set(owner, run)
    if (run.output) return run.output

    run.signal = signal
    const dropUnlessTakenUp = (): void => {
      if (run.signal !== signal || run.output) return
      run.drop()
      if (owner && lastRuns.get(owner) === run) lastRuns.delete(owner)
    }
    signal.addEventListener('abort', () => setTimeout(dropUnlessTakenUp))

    const began = performance.now()
    while (!run.output) {
      await owner?.whenWanted()
      signal.throwIfAborted()
      if (run.output) break
      const slice = await run.advance()
      signal.throwIfAborted()
      if (!slice.done && performance.now() - began > QUIET_MS) owner?.showProgress(slice.value)
    }
    return run.output
  }
}
