import type { LoadOptions } from '../types'
import { asProblem, pack, unpack, type Packed } from './faults'

/** Work that can run on either thread. `ask` gets what only the page can, such as a side file. */
export type Task<Input, Output, Question = never, Reply = never> = (
  input: Input,
  context: LoadOptions & { ask(question: Question): Promise<Reply> },
) => Output | Promise<Output>

interface Places<Input, Output, Question, Reply> {
  /** Leave it out for work that is over before a worker would have started. */
  worker?: () => Promise<{ default: new () => Worker }>
  here: () => Promise<Task<Input, Output, Question, Reply>>
  answer?: (question: Question) => Promise<Reply>
}

interface Letter {
  kind: 'ready' | 'start' | 'progress' | 'question' | 'reply' | 'end'
  id?: number
  value?: unknown
  error?: Packed
}

function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (value instanceof ArrayBuffer) found.add(value)
  else if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer)
  else if (value && typeof value === 'object') for (const item of Object.values(value)) buffersIn(item, found)
  return found
}

/** Hands the arrays over, since copying a large mesh would itself stall the page. */
const handOver = (
  to: { postMessage(letter: Letter, options: StructuredSerializeOptions): void },
  letter: Letter,
): void => to.postMessage(letter, { transfer: [...buffersIn(letter.value)] })

const outcome = (work: () => unknown): Promise<Pick<Letter, 'value' | 'error'>> =>
  new Promise((resolve) => resolve(work())).then(
    (value) => ({ value }),
    (error: unknown) => ({ error: pack(asProblem(error)) }),
  )

/** The whole of a worker's script. */
export function serveTask<Input, Output, Question, Reply>(task: Task<Input, Output, Question, Reply>): void {
  const waiting: ((letter: Letter) => void)[] = []
  const ask = (value: Question): Promise<Reply> =>
    new Promise((resolve, reject) => {
      const id = waiting.push(({ value, error }) => (error ? reject(unpack(error)) : resolve(value as Reply))) - 1
      self.postMessage({ kind: 'question', id, value })
    })
  const onProgress = (value?: number): void => self.postMessage({ kind: 'progress', value })
  self.onmessage = async ({ data }: MessageEvent<Letter>) => {
    if (data.kind === 'reply') return waiting[data.id!](data)
    handOver(self, { kind: 'end', ...(await outcome(() => task(data.value as Input, { ask, onProgress }))) })
  }
  self.postMessage({ kind: 'ready' })
}

/** Set for good once a worker has been refused, so that a strict policy complains only once. */
let isForbidden = typeof Worker === 'undefined'

async function startWorker(load: () => Promise<{ default: new () => Worker }>): Promise<Worker | undefined> {
  try {
    const worker = new (await load()).default()
    return await new Promise((resolve, reject) => {
      worker.onmessage = () => resolve(worker)
      worker.onerror = (event) => (event.preventDefault(), worker.terminate(), reject(event))
    })
  } catch {
    isForbidden = true
    return undefined
  }
}

/** Runs a task in a worker of its own, which takes the input's arrays, or on this thread where there is none. */
export async function offThread<Input, Output, Question = never, Reply = never>(
  input: Input,
  { worker: load, here, answer }: Places<Input, Output, Question, Reply>,
  options: LoadOptions,
): Promise<Output> {
  const { signal, onProgress } = options
  const worker = load && !isForbidden ? await startWorker(load) : undefined
  if (!worker) {
    const task = await here()
    try {
      return await task(input, { signal, onProgress, ask: answer! })
    } catch (error) {
      throw asProblem(error)
    }
  }
  const over = new AbortController()
  try {
    signal?.throwIfAborted()
    return await new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason), { signal: over.signal })
      worker.onerror = (event) => (event.preventDefault(), reject(asProblem(event.message)))
      worker.onmessage = async ({ data: { kind, id, value, error } }: MessageEvent<Letter>) => {
        if (kind === 'progress') onProgress?.(value as number)
        else if (kind === 'question')
          handOver(worker, { kind: 'reply', id, ...(await outcome(() => answer!(value as Question))) })
        else if (error) reject(unpack(error))
        else resolve(value as Output)
      }
      handOver(worker, { kind: 'start', value: input })
    })
  } finally {
    over.abort()
    worker.terminate()
  }
}
