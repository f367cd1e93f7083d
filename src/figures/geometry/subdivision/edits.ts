import { labelPhrase, Problem, quote } from '#i18n'
import { text } from './text'

export const EDGE_EDITS = ['flip', 'split', 'collapse', 'crease', 'open'] as const

/** An edge edit names the edge's two vertices. A move names one vertex, and then its x, y and z. */
export interface Edit {
  kind: (typeof EDGE_EDITS)[number] | 'move'
  numbers: number[]
}

export const MOST_EDITS = 200

export const writeEdits = (edits: Edit[]): string =>
  edits.map(({ kind, numbers }) => [kind, ...numbers].join(' ')).join('; ')

/** Reads `flip 0 7; move 0 1 2 1`, or throws a message that quotes the edit that it cannot read. */
export function readEdits(source: string): Edit[] {
  const pieces = source.split(/[;\n]|,(?=\s*[a-z])/i).filter((piece) => piece.trim())
  if (pieces.length > MOST_EDITS) throw new Problem(labelPhrase(text.labels, 'tooManyEdits', { most: MOST_EDITS }))
  return pieces.map((piece) => {
    const [kind, ...words] = piece.trim().toLowerCase().replaceAll('−', '-').split(/,?\s+/)
    const numbers = words.map((word) => Number(word.replace(',', '.')))
    const isEdge = EDGE_EDITS.some((name) => name === kind)
    const hasShape = isEdge ? numbers.length === 2 : kind === 'move' && numbers.length === 4
    const hasVertices = numbers.slice(0, isEdge ? 2 : 1).every((one) => Number.isInteger(one) && one >= 0)
    if (hasShape && hasVertices && numbers.every((one) => Math.abs(one) < 1e12)) return { kind, numbers } as Edit
    throw new Problem(labelPhrase(text.labels, 'badEdit', { edit: quote(piece.trim()) }))
  })
}
