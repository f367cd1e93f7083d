import { round } from '../../math/tuples'
import type { Definition } from '../define/defineFigure'
import { isSame, type AnyParams, type Param } from '../params/params'

/** A change by more than this factor, as of a near plane or an exponent, looks even only when it multiplies. */
const MANYFOLD = 10

function numberBetween(from: number, to: number, share: number, step?: number): number {
  if (from === to) return to
  const isManyfold = from * to > 0 && Math.max(from / to, to / from) > MANYFOLD
  const exact = isManyfold ? from * (to / from) ** share : from + (to - from) * share
  // No more decimals than the slider has, so that the numbers stay readable on the way.
  const fineness = Math.max(step ?? 0, Math.abs(isManyfold ? exact : to - from) / 100)
  const rounded = round(exact, Math.max(0, Math.ceil(-Math.log10(fineness))))
  return Math.min(Math.max(rounded, Math.min(from, to)), Math.max(from, to))
}

function valueBetween(from: unknown, to: unknown, share: number, step?: number): unknown {
  if (typeof from === 'number' && typeof to === 'number') return numberBetween(from, to, share, step)
  if (!Array.isArray(from) || !Array.isArray(to)) return to
  return to.map((item, index) => valueBetween(from[index], item, share))
}

/** Whole numbers count or index things, so that those in between would mean something else. */
const isContinuous = (spec: Param): boolean =>
  spec.type === 'points' || ((spec.type === 'number' || spec.type === 'vector') && !spec.integer)

/** The params that can glide from one set to the other. All others change at once. */
export const glidingNames = (definition: Definition, from: AnyParams, to: AnyParams): string[] =>
  Object.keys(to).filter((name) => isContinuous(definition.params[name]) && !isSame(from[name], to[name]))

/** The params a share of the way. Where those would break one of the figure's rules, it has `to`. */
export function paramsBetween(definition: Definition, from: AnyParams, to: AnyParams, share: number): AnyParams {
  const params = { ...to }
  for (const name of glidingNames(definition, from, to))
    params[name] = valueBetween(from[name], to[name], share, (definition.params[name] as { step?: number }).step)
  return Object.values(definition.rules ?? {}).every((rule) => rule.holds(params)) ? params : to
}
