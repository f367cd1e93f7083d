export interface Token {
  text: string
  /** The spaces and comments before it. */
  lead: string
  line: number
  /** What is written in its place, and around it. */
  output: string
}

const TOKEN =
  /((?:\s|\/\/.*|\/\*[^]*?(?:\*\/|$))*)(#(?:\\\n|.)*|0[xX]\w+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?\w*|\w+|<<=|>>=|([+\-&|^<>])\3|[-+*/%&|^<>=!]=|[^]|$)/gy

/** GLSL as tokens that can be rewritten while every line keeps its number. A preprocessor line is one token. */
export class Tokens {
  readonly all: Token[] = []
  at = 0

  constructor(source: string) {
    let line = 1
    for (const [, lead, text] of source.matchAll(TOKEN)) {
      line += lead.split('\n').length - 1
      this.all.push({ text, lead, line, output: text })
      line += text.split('\n').length - 1
      if (!text) break
    }
  }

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
    for (const token of this.all.slice(from, to)) token.output = ''
  }

  /** Comments go, so that nothing in them can be taken for a declaration. */
  toString(): string {
    return this.all
      .map(
        ({ lead, output }) =>
          lead.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (comment) => ` ${comment.replace(/.+/g, '')}`) + output,
      )
      .join('')
  }
}
