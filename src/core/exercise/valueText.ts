import { sourceName } from '../../assets/names'
import { formatOf } from '../../i18n/format'
import type { Language } from '../../i18n/language'

/** A param or a value as a student reads it. `words` has the names of its choices. */
export function valueText(
  value: unknown,
  language: Language,
  words?: Record<string, string>,
  decimals?: number,
): string {
  const { frame } = language
  const { short, list } = formatOf(language)
  if (value === null || value === undefined) return frame.noValue
  if (typeof value === 'boolean') return value ? frame.yes : frame.no
  if (typeof value === 'number') return short(value, decimals ?? (Math.abs(value) < 0.01 ? 7 : 4))
  if (typeof value === 'string') return words?.[value] ?? value
  if (value instanceof Blob) return sourceName(value)
  if (Array.isArray(value))
    return value.length > 0
      ? `(${list(value.map((item) => valueText(item, language, words, decimals)))})`
      : frame.noValue
  return list(Object.entries(value).map(([name, item]) => `${name} ${valueText(item, language)}`))
}

/** Descriptions say `null` for programmers; a student is shown the word to type. */
export const helpText = (help: string, { frame }: Language): string => help.replace(/\bnull\b/g, `“${frame.noValue}”`)
