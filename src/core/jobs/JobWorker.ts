import type { Order, Slice } from './jobSlices'

/** A worker stays this long after its last answer, since the next change often comes soon and finds it warm. */
const IDLE_MS = 10_000

export type WorkerLoader = () => Promise<{ default: new () => Worker }>

/** The page's one worker for a kind of job. */
export class JobWorker<Input, Output> {
  /** Set for good once a worker has failed: in Node, under a strict policy, or in some sandboxed frames. */
  private isForbidden = typeof Worker === 'undefined'
  private worker?: Promise<Worker>
  private idleTimer?: ReturnType<typeof setTimeout>
  private readonly runs = new Map<number, (slice?: Slice<Output>) => void>()

  constructor(private readonly load: WorkerLoader) {}

  /** Resolves to nothing if there is no worker to be had. */
  ask(order: Order<Input>): Promise<Slice<Output> | undefined> {
    return new Promise((resolve) => {
      if (this.isForbidden) return resolve(undefined)
      clearTimeout(this.idleTimer)
      this.runs.set(order.id, resolve)
      this.worker ??= this.start()
      this.worker.then((worker) => worker.postMessage(order)).catch(this.giveUp)
    })
  }

  /** Frees what the worker holds for a run, finished or not. */
  drop(id: number): void {
    this.runs.get(id)?.({ done: false, value: 0 })
    if (!this.runs.delete(id)) return
    this.worker?.then((worker) => worker.postMessage({ id, drop: true })).catch(this.giveUp)
    if (this.runs.size === 0) this.idleTimer = setTimeout(() => this.stop(), IDLE_MS)
  }

  private async start(): Promise<Worker> {
    const worker = new (await this.load()).default()
    worker.onmessage = ({ data }) => this.runs.get(data.id)?.(data.slice)
    worker.onerror = (event) => {
      // If the job itself is at fault, the main thread meets the same error and reports it.
      event.preventDefault()
      this.giveUp()
    }
    return worker
  }

  private stop(): void {
    this.worker?.then((worker) => worker.terminate()).catch(() => {})
    this.worker = undefined
  }

  private readonly giveUp = (): void => {
    this.isForbidden = true
    this.stop()
    for (const resolve of this.runs.values()) resolve()
    this.runs.clear()
  }
}
