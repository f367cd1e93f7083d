import { fileText, fileTextCa, fileTextEs } from '../../i18n/fileText'
import { filled, Problem, type MessageKey } from '../../i18n/phrases'

type Fillers = Record<string, unknown>

const TRANSLATED: Record<string, typeof fileText | undefined> = { es: fileTextEs, ca: fileTextCa }

/** A problem in the readers' own words. */
export class Fault extends Problem {
  constructor(
    readonly key: keyof typeof fileText,
    fillers?: Fillers,
  ) {
    super(
      filled(({ tag }) => (TRANSLATED[tag.toLowerCase().split(/[-_]/)[0]] ?? fileText)[key], fillers),
      fillers,
    )
  }
}

export const damaged = (detail: unknown): Problem => new Problem('cutOff', { detail })

/** Whatever a damaged file makes a parser throw becomes a message. */
export const asProblem = (error: unknown): Problem => (error instanceof Problem ? error : damaged(error))

/** A problem as plain data, which can pass between threads and still be worded in any language. */
export type Packed = string | { key: string; fillers: Record<string, Packed> }

export function pack(what: unknown): Packed {
  if (!(what instanceof Problem)) return what instanceof Error ? what.message : String(what)
  const fillers = Object.entries(what.fillers ?? {}).map(([name, filler]) => [name, pack(filler)] as const)
  return { key: what instanceof Fault ? what.key : (what.what as string), fillers: Object.fromEntries(fillers) }
}

export function unpack(packed: Packed): Error {
  if (typeof packed === 'string') return new Error(packed)
  const fillers = Object.fromEntries(Object.entries(packed.fillers).map(([name, filler]) => [name, unpack(filler)]))
  return packed.key in fileText
    ? new Fault(packed.key as Fault['key'], fillers)
    : new Problem(packed.key as MessageKey, fillers)
}

const MOST_LISTED = 5

/** The lines or faces that a reader leaves out. */
export class Skipped {
  private count = 0
  /** The earliest few. */
  private readonly listed: { line: number; cause: Problem }[] = []

  /** `why` is called only for the few that may be shown, since a file can have millions. */
  add(why: () => Problem, line = Infinity): void {
    const { listed } = this
    this.count++
    if (listed.length === MOST_LISTED && line >= listed.at(-1)!.line) return
    listed.push({ line, cause: why() })
    listed.sort((a, b) => a.line - b.line || 0).splice(MOST_LISTED)
  }

  /** Only a file with no good face is refused. */
  notes(hasGoodFace: boolean): Problem[] {
    const { count, listed } = this
    if (count === 0) return []
    const [{ line, cause }] = listed
    if (!hasGoodFace) throw cause
    if (line === Infinity) return [new Fault(count > 1 ? 'skippedFaces' : 'skippedFace', { cause, count })]
    const lines = listed.map((one) => one.line).join(', ') + (count > MOST_LISTED ? ', …' : '')
    return [new Fault(count > 1 ? 'skippedLines' : 'skippedLine', { cause, count, line, lines })]
  }
}
