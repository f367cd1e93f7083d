export type Fillers = Record<string, string | number>

/** Replaces each `{name}`. Unknown names stay as they are, so that a gap shows. */
export function fill(template: string, fillers: Fillers = {}): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => String(fillers[name] ?? whole))
}

/** A number with exactly `decimals` decimals, a true minus sign, and never a negative zero. */
export function fixed(value: number, decimals = 2): string {
  if (Math.abs(value) === Infinity) return value > 0 ? '∞' : '−∞'
  const digits = Math.abs(value) >= 1e9 ? value.toExponential(2) : value.toFixed(decimals)
  return digits.replace(/^-(?=[0.]+$)/, '').replace('-', '−')
}

/** As `fixed`, without trailing zeros. */
export function short(value: number, decimals = 3): string {
  return fixed(value, decimals).replace(/\.0+$|(\.\d*[1-9])0+$/, '$1')
}

export function tuple(values: readonly number[], decimals = 2): string {
  return `(${values.map((value) => short(value, decimals)).join(', ')})`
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
