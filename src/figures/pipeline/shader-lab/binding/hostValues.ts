// Numbers that only the host program knows, worked out from what the shaders do with them.
import type { Value } from '../translating/Expressions'
import type { Unit } from '../translating/translate'
import { isLookup, partsIn, partsOf, rootOf, wordsIn } from '../translating/values'
import { settle, type Draft } from './byUse'
import type { Binding } from './standard'

/** Half a stripe or tile would show nothing. */
const COUNTS = /^(n|(n|num)?_?(stripes|tiles|cells|squares))$/i
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5))

/** Settles what has a role after all, and returns where the sliders of some others start, by path. */
export function valuesByUse(draft: Draft, units: Unit[]): Map<string, number[]> {
  const starts = new Map<string, number[]>()
  const parts = partsIn(units)
  const lookups = parts.filter(isLookup)
  const open = (value: Value | undefined, types: RegExp): Binding | undefined => {
    const binding = value && /^(word|\.)$/.test(value.op) ? draft.get(rootOf(value)) : undefined
    return binding?.basis === 'none' && !binding.isAttribute && types.test(binding.type) ? binding : undefined
  }
  const hasLightArray = [...draft.values()].some(({ name, path, role }) => name !== path && role.startsWith('light'))

  for (const { op, args } of parts) {
    const [left, right] = args
    const divisor = op === '/' && open(right, /^(float|int|i?vec2)$/)
    if (divisor) {
      const taps = partsOf(left).filter(isLookup).length
      if (taps > 1) starts.set(divisor.path, [taps])
      else if (
        taps === 0 &&
        wordsIn(left).includes('gl_FragCoord') &&
        !/^(n|tile|cell)/i.test(divisor.path) &&
        lookups.length > 0
      )
        settle(divisor, 'viewport', 'doubt')
    }
    const bound = op === '<' && open(right, /^u?int$/)
    if (bound && hasLightArray) settle(bound, 'lightCount', 'doubt')
  }
  for (const { path, type, basis } of draft.values())
    if (basis === 'none' && type === 'float' && COUNTS.test(path)) starts.set(path, [8])
  // What is added to the coordinates of several lookups is the step to a neighbour.
  const steps = lookups
    .flatMap(({ args }) => (args[1] ? partsOf(args[1]) : []))
    .flatMap(({ op, args }) => (op === '+' || op === '-' ? (open(args[1], /^(float|vec2)$/) ?? []) : []))
  for (const step of new Set(steps))
    if (steps.indexOf(step) < steps.lastIndexOf(step)) settle(step, 'texelSize', 'doubt')
  return starts
}

/** The nth of some points in the half ball around +z, more of them near its centre. */
export function kernelPoint(nth: number, count: number): number[] {
  const z = 0.1 + 0.9 * ((nth * Math.SQRT2) % 1)
  const across = Math.sqrt(1 - z * z)
  const reach = 0.1 + 0.9 * (nth / count) ** 2
  const turn = nth * GOLDEN_ANGLE
  return [reach * across * Math.cos(turn), reach * across * Math.sin(turn), reach * z, 0]
}
