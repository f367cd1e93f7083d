import { CHAPTERS, type Definition } from '../core/define/defineFigure'

const found = import.meta.glob<Definition>('./*/*/definition.ts', { eager: true, import: 'definition' })

/** Every figure, by chapter and then by id. */
export const definitions: Definition[] = Object.values(found).sort(
  (a, b) => CHAPTERS.indexOf(a.chapter) - CHAPTERS.indexOf(b.chapter),
)
