// Macros are expanded here, so that what they hide gets its casts, its roles and the bound on its loops.
import { constant } from './constant'
import { Expressions } from './Expressions'
import { tokenize, Tokens, type Token } from './Tokens'

interface Macro {
  parameters?: string[]
  body: Token[]
}

/** A token, with the macros that it came out of. */
type Pending = Token & { within?: string[] }

const MOST_TOKENS = 100_000
const DEEPEST = 64

/** Takes a call's arguments off the stack, from its opening bracket on. */
function takeArguments(stack: Pending[]): Pending[][] {
  const args: Pending[][] = [[]]
  stack.pop()
  for (let depth = 0, token; (token = stack.pop()) && (depth > 0 || token.text !== ')');) {
    depth += Number(token.text === '(') - Number(token.text === ')')
    if (depth === 0 && token.text === ',') args.push([])
    else args.at(-1)!.push(token)
  }
  return args
}

/** The tokens that the compiler would see. Throws a RangeError if macros grow without end. */
export function preprocess(source: string, predefined: string[]): Token[] {
  const macros = new Map<string, Macro>()
  let budget = MOST_TOKENS

  function define(text: string): void {
    const [, name, parameters, body] = /^(\w*)(?:\(([^)]*)\))?([^]*)/.exec(text)!
    macros.set(name, {
      parameters: parameters?.split(',').map((one) => one.trim()),
      body: tokenize(body.replaceAll('##', '@')),
    })
  }

  function substitute({ parameters, body }: Macro, call: Pending, args: Pending[][]): Pending[] {
    const within = [...(call.within ?? []), call.text]
    const result: Pending[] = []
    for (const token of body) {
      const given = args[parameters?.indexOf(token.text) ?? -1] ?? [{ ...token, within }]
      budget -= given.length + 1
      if (budget < 0 || within.length > DEEPEST) throw new RangeError(call.text)
      given.forEach((one, at) => {
        const isPasted = result.length > 1 && result.at(-1)!.text === '@'
        const text = isPasted ? result.splice(-2)[0].text + one.text : one.text
        result.push({ ...one, text, line: call.line, lead: at > 0 ? one.lead : ' ' })
      })
    }
    return result
  }

  function expand(tokens: Token[]): Token[] {
    const stack: Pending[] = tokens.toReversed()
    const result: Token[] = []
    for (let token; (token = stack.pop());) {
      const macro = macros.get(token.text)
      if (!macro || token.within?.includes(token.text) || (macro.parameters && stack.at(-1)?.text !== '('))
        result.push(token)
      else
        for (const one of substitute(macro, token, macro.parameters ? takeArguments(stack) : []).reverse())
          stack.push(one)
    }
    return result
  }

  function holds(condition: string): boolean {
    const asked = condition.replace(/\bdefined\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, inner: string, bare: string) =>
      macros.has(inner ?? bare) ? '1' : '0',
    )
    try {
      return Boolean(constant(new Expressions(new Tokens(expand(tokenize(asked))), false).sequence(), () => [0])[0])
    } catch (error) {
      if (error instanceof SyntaxError) return false
      throw error
    }
  }

  predefined.forEach(define)
  const runs: Token[][] = []
  const branches: { state: 'taken' | 'waiting' | 'over'; token: Token }[] = []
  let run: Token[] = []
  for (const token of tokenize(source)) {
    const branch = branches.at(-1)
    const isLive = !branch || branch.state === 'taken'
    if (!token.text.startsWith('#')) {
      if (isLive) run.push(token)
      continue
    }
    runs.push(expand(run))
    run = []
    const [, word, rest] = /^#\s*(\w*)\s*([^]*)/.exec(token.text.replaceAll('\\\n', ' '))!
    const name = /^\w*/.exec(rest)![0]
    const test = (): boolean => (word.endsWith('def') ? macros.has(name) === (word === 'ifdef') : holds(rest))
    if (/^if(n?def)?$/.test(word)) branches.push({ token, state: !isLive ? 'over' : test() ? 'taken' : 'waiting' })
    else if (branch && word === 'endif') branches.pop()
    else if (branch && /^el(se|if)$/.test(word))
      branch.state = branch.state !== 'waiting' ? 'over' : word === 'else' || test() ? 'taken' : 'waiting'
    else if (!isLive || /^(version|extension|pragma|line|)$/.test(word)) continue
    else if (word === 'define') define(rest)
    else if (word === 'undef') macros.delete(name)
    else runs.push([{ ...token, text: word === 'include' ? '#include' : `#error ${word} ${rest.split('\n')[0]}` }])
  }
  const unclosed = branches.slice(0, 1).map(({ token }) => ({ ...token, text: '#error #endif ?' }))
  return [...runs.flat(), ...expand(run), ...unclosed]
}
