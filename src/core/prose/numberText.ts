import { fill, formatOf } from '../../i18n/format'
import { closestName, findName } from '../../i18n/spelling'
import { isFileParam, type Param } from '../params/params'
import type { FigureStore } from '../state/FigureStore'

/** What a `<FigureNumber>` stands for at the moment. */
export interface ShownNumber {
  /** Undefined until a value has been computed. */
  text?: string
  problem?: string
  /** Set for a param that the reader may change. */
  param?: { name: string; spec: Param; value: unknown; label: string }
}

function written(value: unknown, store: FigureStore, words: Record<string, string> = {}, decimals?: number): string {
  const { language } = store.getState().wording
  const { fixed, short, list } = formatOf(language)
  if (Array.isArray(value)) return `(${list(value.map((item) => written(item, store, words, decimals)))})`
  if (typeof value === 'boolean') return language.frame[value ? 'yes' : 'no'].toLowerCase()
  if (typeof value === 'string') return words[value] ?? value
  if (typeof value !== 'number') return value === null ? language.frame.noValue : JSON.stringify(value)
  if (decimals !== undefined) return fixed(value, decimals)
  // Three decimals, and more where that would leave under three digits.
  return short(value, Math.min(9, Math.max(3, 2 - Math.floor(Math.log10(Math.abs(value) || 1)))))
}

export function shownNumber(store: FigureStore, typed: string, decimals?: number): ShownNumber {
  const { definition } = store
  const { params, evaluation, isAsking, wording } = store.getState()
  const names = [...Object.keys(params).filter((one) => !isFileParam(definition.params[one])), ...definition.values]
  const name = findName(typed, names)
  if (!name) {
    const { unknownName, didYouMean, knownNames } = wording.language.messages
    const suggestion = closestName(typed, names)
    const help = suggestion
      ? fill(didYouMean, { suggestion: `“${suggestion}”` })
      : fill(knownNames, { names: names.join(', ') })
    return { problem: `${fill(unknownName, { name: typed })} ${help}` }
  }
  if (!(name in params)) {
    // Any value might give an exercise's answer away.
    if (isAsking) return { text: '?' }
    return { text: evaluation && written(evaluation.values[name], store, definition.text.choices?.[name], decimals) }
  }
  const spec = definition.params[name]
  const { label, options } = definition.text.params[name]
  const unit = spec.type === 'number' ? (spec.unit ?? '') : ''
  const text = written(params[name], store, options, decimals) + unit
  return { text, param: isAsking ? undefined : { name, spec, value: params[name], label } }
}
