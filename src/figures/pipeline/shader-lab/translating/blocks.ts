import type { Stage } from './obstacles'
import { OURS } from '../binding/spelling'
import { closing, tokenize, type Token } from './Tokens'

/** Starts the members of a geometry shader's input block, which may be called like its output block. */
export const INCOMING = `${OURS}in_`

/**
 * GLSL ES has no `in` and `out` blocks, so each member becomes a variable named after the block: `fs_in.normal` is
 * `gfx_VS_OUT_normal`. A uniform block becomes plain uniforms, or a struct if it has a name of its own.
 */
export function flattenBlocks(tokens: Token[], stage: Stage): Token[] {
  const result: Token[] = []
  const prefixOfInstance = new Map<string, string>()
  const renamed = new Map<string, string>()
  const textAt = (at: number): string => tokens[at]?.text ?? ''
  const add = (text: string, { line }: Token): number =>
    result.push(...tokenize(` ${text}`).map((one) => ({ ...one, line })))
  /** Members that have moved to where their block's name stood: `gs_in[i].normal` is `…_normal[i]`. */
  const moved = new Set<number>()

  /** Returns where the block ends. */
  function flatten(at: number): number {
    const storage = textAt(at)
    const end = closing(tokens, at + 2)
    const instance = /^\w/.test(textAt(end + 1)) ? textAt(end + 1) : undefined
    let last = end
    while (last < tokens.length && textAt(last) !== ';') last++
    if (storage === 'uniform' && instance) {
      add('uniform struct', tokens[at])
      return at
    }
    // Any layout or qualifier before the block goes.
    while (result.length > 0 && !/^[;}#]/.test(result.at(-1)!.text)) result.pop()
    if (textAt(at + 1) === 'gl_PerVertex' && tokens[at].line > 0) return last

    const isIncoming = stage === 'geometry' && storage === 'in'
    const prefix = storage === 'uniform' ? '' : `${isIncoming ? INCOMING : OURS}${textAt(at + 1)}_`
    if (instance) prefixOfInstance.set(instance, prefix)
    for (let inner = at + 3, depth = 0; inner < end; inner++) {
      const token = tokens[inner]
      if (inner === at + 3 || textAt(inner - 1) === ';') add(storage, token)
      depth += Number('(['.includes(token.text)) - Number(')]'.includes(token.text))
      const isName = depth === 0 && /^\w/.test(token.text) && /^[,;[]$/.test(textAt(inner + 1))
      if (isName && !instance) renamed.set(token.text, prefix + token.text)
      if (token.text !== storage) result.push({ ...token, lead: ' ', text: isName ? prefix + token.text : token.text })
      if (isName && isIncoming) add('[]', token)
    }
    return last
  }

  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]
    const isMember = textAt(at - 1) === '.'
    const prefix = isMember ? undefined : prefixOfInstance.get(token.text)
    const dot = prefix && textAt(at + 1) === '[' ? closing(tokens, at + 1) + 1 : at + 1
    if (moved.has(at)) continue
    if (/^(in|out|uniform)$/.test(token.text) && textAt(at + 2) === '{' && textAt(at + 1) !== 'struct') at = flatten(at)
    else if (prefix && textAt(dot) === '.' && textAt(dot + 2) === '(') {
      add(`${INCOMING}gl_PerVertex_gl_Position`, token)
    } else if (prefix && textAt(dot) === '.') {
      result.push({ ...token, text: prefix + textAt(dot + 1) })
      moved.add(dot).add(dot + 1)
    } else result.push({ ...token, isMember, text: (!isMember && renamed.get(token.text)) || token.text })
  }
  return result
}
