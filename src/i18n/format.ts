import { currentLanguage, ENGLISH, inLanguage } from './language'

export type Fillers = Record<string, string | number>

/** Replaces each `{name}`. Unknown names stay as they are, so that a gap shows. */
export function fill(template: string, fillers: Fillers = {}): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => String(fillers[name] ?? whole))
}

/** A number with exactly `decimals` decimals, the language's decimal mark, a true minus sign, and no negative zero. */
export function fixed(value: number, decimals = 2): string {
  if (Math.abs(value) === Infinity) return value > 0 ? '∞' : '−∞'
  const digits = Math.abs(value) >= 1e9 ? value.toExponential(2) : value.toFixed(decimals)
  const signed = digits.replace(/^-(?=[0.]+$)/, '').replace('-', '−')
  return currentLanguage().hasDecimalComma ? signed.replace('.', ',') : signed
}

/** As `fixed`, without trailing zeros. */
export function short(value: number, decimals = 3): string {
  return fixed(value, decimals).replace(/[.,]0+$|([.,]\d*[1-9])0+$/, '$1')
}

/** As source code spells it, in any language. */
export function inCode(value: number, decimals = 6): string {
  return inLanguage(ENGLISH, () => short(value, decimals)).replace('−', '-')
}

/** Joins written numbers; semicolons keep them apart where the comma is the decimal mark. */
export function list(numbers: readonly string[]): string {
  return numbers.join(currentLanguage().hasDecimalComma ? '; ' : ', ')
}

export function tuple(values: readonly number[], decimals = 2): string {
  return `(${list(values.map((value) => short(value, decimals)))})`
}

/** A user's value as it should appear in a message. */
export function quote(value: unknown): string {
  let shown: string
  try {
    const isData = typeof value === 'object' && value !== null
    shown = isData
      ? JSON.stringify(value, (_, item: unknown) => (typeof item === 'number' && !isFinite(item) ? `${item}` : item))
      : String(value)
  } catch {
    shown = Object.prototype.toString.call(value)
  }
  if (shown.length > 80) shown = `${shown.slice(0, 79)}…`
  return typeof value === 'string' ? `“${shown}”` : shown
}
