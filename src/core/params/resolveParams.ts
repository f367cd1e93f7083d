import { quote } from '../../i18n/format'
import { causeOf, joined, message, Phrase, suggesting } from '../../i18n/phrases'
import { closestName } from '../../i18n/spelling'
import { attributeName, type Definition, type Rule } from '../define/defineFigure'
import { isSame, type AnyParams } from './params'
import { parseParam } from './parseParam'
import type { Typist } from './typedValues'

export function defaultParams(definition: Definition): AnyParams {
  return Object.fromEntries(Object.entries(definition.params).map(([name, spec]) => [name, spec.default]))
}

export function withImplied({ implies }: Definition, input: AnyParams): AnyParams {
  const given = Object.entries(input).filter(([, value]) => value !== undefined)
  return Object.assign({}, input, ...given.map(([name]) => implies?.[name]), Object.fromEntries(given))
}

export function unknownName(name: string, known: string[]): Phrase {
  const complaint = message('unknownName', { name: name.slice(0, 80) })
  const suggestion = closestName(name, known)
  if (suggestion && name.includes('-')) return suggesting(complaint, attributeName(suggestion))
  return suggestion
    ? suggesting(complaint, suggestion)
    : joined([complaint, message('knownNames', { names: known.join(', ') })])
}

/** Puts back the defaults of as few of a broken rule's params as it takes. */
function mend(rule: Rule, params: AnyParams, fallback: AnyParams): void {
  const changed = rule.params.filter((name) => !isSame(params[name], fallback[name]))
  const enough = changed.find((name) => rule.holds({ ...params, [name]: fallback[name] }))
  for (const name of enough ? [enough] : changed) params[name] = fallback[name]
}

/** Lays unchecked `input` over valid `fallback` params. Whatever is wrong is reported and left at its fallback. */
export function resolveParams(
  definition: Definition,
  fallback: AnyParams,
  input: AnyParams,
  { otherNames = [], typist }: { otherNames?: readonly string[]; typist?: Typist } = {},
): { params: AnyParams; problems: Phrase[] } {
  const params = { ...fallback }
  const problems: Phrase[] = []
  for (const [name, raw] of Object.entries(input)) {
    if (raw === undefined) continue
    if (!Object.hasOwn(definition.params, name)) {
      problems.push(unknownName(name, [...Object.keys(definition.params), ...otherNames]))
      continue
    }
    try {
      const value = parseParam(name, definition.params[name], raw, typist)
      // An equal value keeps its identity, so that memoised work is not repeated.
      if (!isSame(value, params[name])) params[name] = value
    } catch (error) {
      problems.push(causeOf(error))
    }
  }
  const rules = Object.entries(definition.rules ?? {})
  for (const [id, rule] of rules) {
    if (rule.holds(params)) continue
    const values = rule.params.map((name) => message('is', { name, value: quote(params[name]) }))
    const text = new Phrase(({ rules }) => rules?.[id] ?? definition.text.rules?.[id] ?? id)
    problems.push(message('brokenRule', { values: joined(values, message('and')), rule: text }))
    mend(rule, params, fallback)
  }
  // Mending one rule can break another that shares a param.
  return { params: rules.every(([, rule]) => rule.holds(params)) ? params : fallback, problems }
}
