/** Repeats `work` only when an argument changes: arrays by their items, anything else by identity. */
export function rememberLast<Args extends unknown[], T>(work: (...args: Args) => T): (...args: Args) => T {
  let last: { keys: unknown[]; result: T } | undefined
  return (...args) => {
    const keys = args.flat()
    if (last?.keys.length !== keys.length || keys.some((key, index) => key !== last!.keys[index]))
      last = { keys, result: work(...args) }
    return last.result
  }
}
