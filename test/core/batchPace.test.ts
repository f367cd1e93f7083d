import { expect, test } from 'vitest'
import { BatchPace } from '../../src/raytracing/gpu/BatchPace'

/** The milliseconds of GPU time in each of the last batches, when looks come every `poll` and fences `lag` late. */
function simulate({ msPerUnit, poll, lag = 0 }) {
  const pace = new BatchPace(32, 2, 1e9)
  const durations = []
  const batches = [{ sent: 0, seenBusy: 0, queued: 1, ends: 0, isEmpty: true }]
  let idleFrom = 0
  for (let now = 0; durations.length < 300; now += poll) {
    while (batches[0]?.ends + lag < now) {
      const batch = batches.shift()
      if (batch.isEmpty) pace.noteLag(batch)
      else pace.noteFinished(batch, now)
    }
    for (const batch of batches) batch.seenBusy = now
    while (batches.length < 2) {
      durations.push(pace.size * msPerUnit)
      idleFrom = Math.max(now, idleFrom) + durations.at(-1)
      batches.push({ sent: now, seenBusy: now, queued: batches.length + 1, ends: idleFrom })
    }
  }
  const last = durations.slice(-100)
  return { mean: last.reduce((sum, one) => sum + one) / last.length, longest: Math.max(...last) }
}

test.each([
  ['a slow GPU', { msPerUnit: 3, poll: 4 }],
  ['a fast GPU', { msPerUnit: 0.001, poll: 4 }],
  ['a fast GPU on a busy page', { msPerUnit: 0.001, poll: 60 }],
  ['fences that are passed on two frames late', { msPerUnit: 0.001, poll: 4, lag: 40 }],
])('batches fill the GPU’s time and stay short: %s', (_, machine) => {
  const { mean, longest } = simulate(machine)
  expect(mean).toBeGreaterThan(12)
  expect(longest).toBeLessThan(80)
})

test('in a background tab, which looks once a second, batches neither shrink nor grow', () =>
  expect(simulate({ msPerUnit: 0.1, poll: 1000 }).mean).toBeCloseTo(3.2))
