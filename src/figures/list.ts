import type { Definition } from '../core/define/defineFigure'
import { COURSE } from './course'

const found = import.meta.glob<Definition>('./*/*/definition.ts', { eager: true, import: 'definition' })

const order = Object.values(COURSE).flat()

/** Every figure, in teaching order. */
export const definitions: Definition[] = Object.values(found).sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id))
