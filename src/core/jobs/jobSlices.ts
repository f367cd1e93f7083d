/** Long work as a generator, which yields the share that is done every few milliseconds. */
export type Steps<Output> = Generator<number, Output, void>

export type Slice<Output> = IteratorResult<number, Output>

/** Starts the run with this id if there is an `input`, takes it further, or drops it. */
export interface Order<Input> {
  id: number
  input?: Input
  drop?: boolean
}

/** A worker looks up from its work this often, which is how soon it can be paused or cancelled. */
const WORKER_SLICE_MS = 80

export function runSlice<Output>(steps: Steps<Output>, milliseconds: number): Slice<Output> {
  const end = performance.now() + milliseconds
  let slice = steps.next()
  while (!slice.done && performance.now() < end) slice = steps.next()
  return slice
}

/** The whole of a worker's script. Typed arrays at the top level of the output are handed over, not copied. */
export function serveJob<Input, Output extends object>(start: (input: Input) => Steps<Output>): void {
  const runs = new Map<number, Steps<Output>>()
  self.onmessage = ({ data: { id, input, drop } }: MessageEvent<Order<Input>>) => {
    if (drop) return void runs.delete(id)
    if (input) runs.set(id, start(input))
    const slice = runSlice(runs.get(id)!, WORKER_SLICE_MS)
    if (slice.done) runs.delete(id)
    const arrays = slice.done ? Object.values(slice.value).filter(ArrayBuffer.isView) : []
    self.postMessage({ id, slice }, { transfer: [...new Set(arrays.map(({ buffer }) => buffer))] })
  }
}
