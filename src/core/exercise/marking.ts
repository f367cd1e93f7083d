import type { AnyParams } from '../params/params'

/** A question's numbers. `values` is all that the model returned. */
export interface Posed<Params = AnyParams, Values = AnyParams> {
  params: Params
  values: Values
  /** What the model returns with these params changed. It throws for a model that returns a promise. */
  rerun(change: Partial<Params>): Values
}

/** How one value is asked for and marked. */
export interface ValueMarking<Params = AnyParams, Values = AnyParams> {
  /** All the params and values that it follows from, and no others. A question lists those that are relevant. */
  needs?: string[] | ((params: Params) => string[])
  /** Lists its needs even while `relevant` hides their controls, where those are hidden only to save room. */
  listsHidden?: boolean
  /**
   * Which other answers are the same answer:
   * - `count`: none, so it must be exact. It is the default for a name that ends in `Count`
   * - `color`: one number for a grey
   * - `point`, `direction`: the homogeneous form, or the one without its w
   * - `angle`: whole turns more or less, in degrees
   * - `scalable`: any multiple, as of a plane's equation
   * - `set`: any order. `cycle`: any starting place, either way round. Both are of counts, words or rows
   */
  kind?: 'count' | 'color' | 'point' | 'direction' | 'angle' | 'scalable' | 'set' | 'cycle'
  /** Further right answers. */
  equivalents?(posed: Posed<Params, Values>): unknown[]
  /** For a value that comes from sampling: how far the true one may be from it. The key then shows as approximate. */
  error?(posed: Posed<Params, Values>): number
  /** What each classic mistake would give. Its wording is `text.mistakes[id]`. */
  mistakes?: Record<string, (posed: Posed<Params, Values>) => unknown>
}

/** By the name of a value. */
export type Marking<Params = AnyParams, Values = AnyParams> = {
  [Name in keyof Values & string]?: ValueMarking<Params, Values>
}
