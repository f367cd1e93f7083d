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

/** As `rememberLast`, for work on params of which only the named ones matter. */
export function rememberLastOn<P, T>(names: (keyof P)[], work: (params: P) => T): (params: P) => T {
  let current: P
  const remembered = rememberLast<unknown[], T>(() => work(current))
  return (params) => remembered(...names.map((name) => (current = params)[name]))
}
