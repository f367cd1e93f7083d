import type { Vec2 } from '#math'
import type { Pickable } from './scene'

/** Depths are stored as unsigned 32-bit integers. */
const DEEPEST = 2 ** 32 - 1

interface HitRecord {
  names: number[]
  zMin: number
  zMax: number
}

/** One call, and GL's state once it has returned. */
export interface SelectionCall {
  kind: 'buffer' | 'select' | 'pickMatrix' | 'initNames' | 'push' | 'load' | 'pop' | 'draw' | 'render'
  code: string
  /** What a `draw` sent. */
  object?: Pickable
  nameStack: number[]
  /** The depths of what has been hit since the name stack last changed. */
  pending?: Omit<HitRecord, 'names'>
  records: HitRecord[]
  /** Whether this call wrote the last of them. */
  writes: boolean
}

/**
 * Selection mode as OpenGL specifies it. Drawing only raises the hit flag. The record is written by the next call that
 * changes the name stack or the mode, with the stack as it was before that call.
 */
export function selectionCalls(
  objects: Pickable[],
  depthsOf: (object: Pickable) => SelectionCall['pending'],
  pixel: Vec2,
  pickSize: number,
): SelectionCall[] {
  const calls: SelectionCall[] = []
  let state: Pick<SelectionCall, 'nameStack' | 'pending' | 'records'> = { nameStack: [], records: [] }
  const call = (kind: SelectionCall['kind'], code: string, nameStack = state.nameStack): void => {
    const { pending } = state
    const records = pending ? [...state.records, { ...pending, names: state.nameStack }] : state.records
    state = { nameStack, records }
    calls.push({ kind, code, ...state, writes: pending !== undefined })
  }

  call('buffer', 'glSelectBuffer(64, buffer)')
  call('select', 'glRenderMode(GL_SELECT)')
  call('pickMatrix', `gluPickMatrix(${pixel.join(', ')}, ${pickSize}, …)`)
  call('initNames', 'glInitNames()')
  for (const object of objects) {
    const { names } = object
    if (names.length > state.nameStack.length) call('push', `glPushName(${names.at(-1)})`, names)
    else call('load', `glLoadName(${names.at(-1)})`, names)
    state = { ...state, pending: depthsOf(object) }
    calls.push({ kind: 'draw', code: `draw(${object.name})`, object, ...state, writes: false })
  }
  while (state.nameStack.length > 0) call('pop', 'glPopName()', state.nameStack.slice(0, -1))
  call('render', 'glRenderMode(GL_RENDER)')
  return calls
}

/** The records as the program finds them in its buffer. */
export const packRecords = (records: HitRecord[]): number[] =>
  records.flatMap(({ names, zMin, zMax }) => [
    names.length,
    ...[zMin, zMax].map((depth) => Math.round(depth * DEEPEST)),
    ...names,
  ])
