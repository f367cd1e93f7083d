export interface Token {
  text: string
  /** The spaces before it on its line. */
  lead: string
  line: number
  /** What is written in its place, and around it. */
  output: string
  /** The comment that follows it on its line. */
  comment?: string
  /** It names a member of a struct, or a swizzle. */
  isMember?: boolean
}

const TOKEN =
  /((?:\s|\/\/.*|\/\*[^]*?(?:\*\/|$))*)(#(?:\\\n|\/\/.*|\/\*[^]*?(?:\*\/|$)|.)*|0[xX]\w+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?\w*|\w+|<<=|>>=|([+\-&|^<>])\3|[-+*/%&|^<>=!]=|[^]|$)/gy

/** Comments go, so that nothing in them can be taken for a declaration. A preprocessor line is one token. */
export function tokenize(source: string, line = 1): Token[] {
  const tokens: Token[] = []
  for (const [, before, text] of source.matchAll(TOKEN)) {
    const lines = before.split('\n')
    if (tokens.length > 0 && lines[0].includes('//')) tokens.at(-1)!.comment = lines[0]
    if (!text) break
    line += lines.length - 1
    tokens.push({ text, lead: /\S/.test(lines.at(-1)!) ? ' ' : lines.at(-1)!, line, output: text })
    line += text.split('\n').length - 1
  }
  return tokens
}

/** The index of the bracket that closes the one at `from`, or the length if none does. */
export function closing(tokens: Token[], from: number): number {
  let depth = 0
  for (let at = from; at < tokens.length; at++) {
    const { text } = tokens[at]
    if ('([{'.includes(text)) depth++
    else if (')]}'.includes(text) && --depth === 0) return at
  }
  return tokens.length
}

/** GLSL as tokens that can be read in turn, and rewritten while every line keeps its number. */
export class Tokens {
  at = 0

  constructor(readonly all: Token[]) {}

  /** Empty at the end. */
  peek(ahead = 0): string {
    return this.all[this.at + ahead]?.text ?? ''
  }

  take(expected?: string): string {
    const text = this.peek()
    if (!text || (expected && text !== expected)) throw new SyntaxError(text)
    this.at++
    return text
  }

  accept(text: string): boolean {
    const isNext = this.peek() === text
    if (isNext) this.at++
    return isNext
  }

  erase(from: number, to: number): void {
    for (const token of this.all.slice(from, to)) token.output = token.lead = ''
  }

  toString(): string {
    let reached = 1
    return this.all
      .map(({ lead, line, output }) => {
        const breaks = '\n'.repeat(Math.max(0, line - reached))
        reached += breaks.length
        return breaks + lead + output
      })
      .join('')
  }
}
