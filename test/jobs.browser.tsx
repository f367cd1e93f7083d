import { expect, test, vi } from 'vitest'
import { FigureStore } from '../src/core/state/FigureStore'
import { defineJob } from '../src/core/jobs/jobs'
import { definition } from '../src/figures/rays/aliasing/definition'

function counting() {
  const log = { starts: 0, steps: 0 }
  function* count(to) {
    log.starts++
    for (let step = 0; step < to; step++, log.steps++) {
      for (const end = performance.now() + 1; performance.now() < end;);
      yield step / to
    }
    return { counted: to }
  }
  return { log, count }
}

const owner = () => ({ whenWanted: async () => {}, showProgress: vi.fn() })
const noWorker = () => Promise.reject(new Error('No workers here.'))

test.each([
  ['cannot be made', noWorker],
  [
    'fails once made',
    async () => ({ default: Worker.bind(null, URL.createObjectURL(new Blob(['throw new Error("refused")']))) }),
  ],
])('a job whose worker %s runs in slices, between which the page lives', async (_, loadWorker) => {
  const { log, count } = counting()
  const seen = new Set()
  const watcher = setInterval(() => seen.add(log.steps))
  const output = await defineJob(count, loadWorker)(1, () => 100, { signal: new AbortController().signal })
  clearInterval(watcher)
  expect(output).toEqual({ counted: 100 })
  expect(seen.size).toBeGreaterThan(3)
})

test('the same key takes up a run, and another key abandons it', async () => {
  const { log, count } = counting()
  const job = defineJob(count, noWorker)
  const figure = owner()
  const begin = (key, to) => {
    const controller = new AbortController()
    return {
      controller,
      output: job(key, () => to, { signal: controller.signal, owner: figure }).catch((error) => error.name),
    }
  }
  const first = begin('a', 1e6)
  await expect.poll(() => log.steps).toBeGreaterThan(0)
  first.controller.abort()
  const second = begin('a', 1e6)
  await expect.poll(() => figure.showProgress.mock.calls.length, { timeout: 30_000 }).toBeGreaterThan(0)
  expect([log.starts, await first.output]).toEqual([1, 'AbortError'])
  second.controller.abort()
  expect(await begin('b', 3).output).toEqual({ counted: 3 })
  expect([log.starts, await second.output]).toEqual([2, 'AbortError'])
})

test('a figure’s first job pauses far from the screen, and goes on when the figure is back', async () => {
  const { log, count } = counting()
  const job = defineJob(count, noWorker)
  const model = (_, context) => job(1, () => 1e6, context)
  const store = new FigureStore({ ...definition, model: async () => ({ model }) }, {})
  const disconnect = store.connect()
  const stepsAfterTasks = async () => {
    for (let task = 0; task < 10; task++) await new Promise((resolve) => setTimeout(resolve))
    return log.steps
  }
  store.setNear(true)
  await expect.poll(() => log.steps, { timeout: 60_000 }).toBeGreaterThan(0)
  store.setNear(false)
  const paused = await stepsAfterTasks()
  expect(await stepsAfterTasks()).toBe(paused)
  store.setNear(true)
  expect(await stepsAfterTasks()).toBeGreaterThan(paused)
  disconnect()
})
