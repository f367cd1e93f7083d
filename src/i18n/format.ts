export type Fillers = Record<string, string | number>

/** Replaces each `{name}`. Unknown names stay as they are, so that a gap shows. */
export function fill(template: string, fillers: Fillers = {}): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => String(fillers[name] ?? whole))
}

/** Writes numbers as one language does. */
export interface Format {
  /** Exactly `decimals` decimals (by default 2), with a true minus sign and no negative zero. */
  fixed(value: number, decimals?: number): string
  /** At most `decimals` decimals (by default 3), without trailing zeros. */
  short(value: number, decimals?: number): string
  /** Joins written numbers; semicolons keep them apart where the comma is the decimal mark. */
  list(numbers: readonly string[]): string
  tuple(values: readonly number[], decimals?: number): string
}

function createFormat(decimalMark: string, separator: string): Format {
  const fixed: Format['fixed'] = (value, decimals = 2) => {
    if (Math.abs(value) === Infinity) return value > 0 ? '∞' : '−∞'
    const digits = Math.abs(value) >= 1e9 ? value.toExponential(2) : value.toFixed(decimals)
    const signed = digits.replace(/^-(?=[0.]+$)/, '').replace('-', '−')
    return signed.replace('.', decimalMark)
  }
  const short: Format['short'] = (value, decimals = 3) =>
    fixed(value, decimals).replace(/[.,]0+$|([.,]\d*[1-9])0+$/, '$1')
  const list: Format['list'] = (numbers) => numbers.join(separator)
  const tuple: Format['tuple'] = (values, decimals = 2) => `(${list(values.map((value) => short(value, decimals)))})`
  return { fixed, short, list, tuple }
}

const WITH_POINT = createFormat('.', ', ')
const WITH_COMMA = createFormat(',', '; ')

export const formatOf = ({ hasDecimalComma }: { hasDecimalComma: boolean }): Format =>
  hasDecimalComma ? WITH_COMMA : WITH_POINT

/** As source code spells it, in any language. */
export const inCode = (value: number, decimals = 6): string => WITH_POINT.short(value, decimals).replace('−', '-')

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
