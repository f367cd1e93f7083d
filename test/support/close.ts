import { expect } from 'vitest'

export const largestGap = (a, b) => Math.max(0, ...a.map((value, index) => Math.abs(value - b[index])))

/** Numbers, vectors or matrices agree entry by entry. */
export function expectClose(actual, expected, tolerance = 1e-9, note = '') {
  const [a, b] = [actual, expected].map((value) => (typeof value === 'number' ? [value] : [...value].flat(3)))
  expect(a.length, note).toBe(b.length)
  expect(a.every(Number.isFinite) && largestGap(a, b), `${note} [${a}] against [${b}]`).toBeLessThanOrEqual(tolerance)
}
