import { sourceName } from '../../assets/names'
import { list, short } from '../../i18n/format'
import { frameText } from '../../i18n/frameText'

/** A param or a value as a student reads it. `words` has the names of its choices. */
export function valueText(value: unknown, words?: Record<string, string>): string {
  if (value === null || value === undefined) return frameText.noValue
  if (typeof value === 'boolean') return value ? frameText.yes : frameText.no
  if (typeof value === 'number') return short(value, Math.abs(value) < 0.01 ? 7 : 4)
  if (typeof value === 'string') return words?.[value] ?? value
  if (value instanceof Blob) return sourceName(value)
  if (Array.isArray(value))
    return value.length > 0 ? `(${list(value.map((item) => valueText(item, words)))})` : frameText.noValue
  return list(Object.entries(value).map(([name, item]) => `${name} ${valueText(item)}`))
}
