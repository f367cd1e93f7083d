import { expect, test, vi } from 'vitest'
import { defineJob } from '../src/figure/jobs'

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
  const [job, figure] = [defineJob(count, noWorker), owner()]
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
