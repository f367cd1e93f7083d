import type { Tone } from '#stage'
import { CHILDREN, FIRST_CHILD, LINKS, type Tree } from './tree'
import type { WalkEvent } from './Walker'

export const EVENT_TONES: Record<WalkEvent['kind'], Tone> = {
  entered: 'probe',
  culled: 'muted',
  missed: 'light',
  hit: 'result',
  skipped: 'normal',
}

/** What the walk has done by the end of `events`. */
export function progressOf(events: WalkEvent[], isPaused: boolean) {
  const nodes = new Map<number, WalkEvent['kind']>()
  /** By leaf and then by primitive, since a primitive may be in several leaves. */
  const tests = new Map<number, Map<number, WalkEvent['kind']>>()
  const counts = { entered: 0, culled: 0, missed: 0, hit: 0, skipped: 0 }
  const tested = new Set<number>()
  let nearest: { item: number; t: number } | undefined
  for (const event of events) {
    counts[event.kind]++
    if (!('item' in event)) {
      nodes.set(event.node, event.kind)
      continue
    }
    if (!tests.has(event.node)) tests.set(event.node, new Map())
    tests.get(event.node)!.set(event.item, event.kind)
    tested.add(event.item)
    if (event.kind === 'hit') nearest = event
  }
  return { nodes, tests, counts, tested, nearest, current: isPaused ? events.at(-1) : undefined }
}

export type Progress = ReturnType<typeof progressOf>

export const childrenOf = ({ links }: Tree, node: number): number[] =>
  Array.from({ length: links[LINKS * node + CHILDREN] }, (_, index) => links[LINKS * node + FIRST_CHILD] + index)
