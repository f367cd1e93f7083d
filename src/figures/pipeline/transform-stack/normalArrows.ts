import type { Vector3 } from 'three'
import type { Result } from './model'

/** The normal at P, and at P′ as each of the two matrices carries it, all drawn at one length. */
export function normalArrows({ p, n, stages }: Result, stepIndex: number, length: number) {
  const { moved, naive, right } = stages[stepIndex]
  const arrows: [from: Vector3, along: Vector3 | null, tone: 'muted' | 'x' | 'normal', label: string][] = [
    [p, n, 'muted', 'n'],
    [moved, naive, 'x', 'M n'],
    [moved, right, 'normal', '(M⁻¹)ᵀ n'],
  ]
  return arrows
    .slice(0, stepIndex > 0 ? 3 : 1)
    .flatMap(([from, along, tone, label]) =>
      along?.length() ? [{ from, to: along.clone().setLength(length).add(from), tone, label }] : [],
    )
}
