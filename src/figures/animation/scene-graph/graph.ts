import { Matrix4 } from 'three'
import { radians } from '#math'

/** A part of the arm. It knows only where it is on its parent: `offset` along it, and then turned by `angle`. */
export interface Node {
  id: string
  kind: 'base' | 'link' | 'finger'
  /** Among those of its kind, from 0. */
  index: number
  offset: number
  angle: number
  children: Node[]
}

export interface Placed {
  node: Node
  toWorld: Matrix4
}

/** One step of the traversal, and the stack that it leaves. */
export interface Visit {
  action: 'push' | 'pop'
  node: Node
  stack: Placed[]
}

const FINGER_ANGLES = [40, -40]

export function armGraph(lengths: number[], angles: number[]): Node {
  const node = (kind: Node['kind'], index: number, offset: number, angle: number, children: Node[] = []): Node => ({
    id: `${kind}-${index}`,
    ...{ kind, index, offset, angle, children },
  })
  const fingers = FINGER_ANGLES.map((angle, index) => node('finger', index, lengths.at(-1)!, angle))
  const link = (index: number): Node =>
    node(
      'link',
      index,
      lengths[index - 1] ?? 0,
      angles[index],
      index + 1 < lengths.length ? [link(index + 1)] : fingers,
    )
  return node('base', 0, 0, 0, [link(0)])
}

/** Depth first. A part is drawn when it is pushed, with the matrix on top of the stack. */
export function traverse(root: Node): Visit[] {
  const visits: Visit[] = []
  const stack: Placed[] = []
  function visit(node: Node): void {
    const toParent = new Matrix4().makeRotationZ(radians(node.angle)).setPosition(node.offset, 0, 0)
    const parentToWorld = stack.at(-1)?.toWorld ?? new Matrix4()
    stack.push({ node, toWorld: parentToWorld.clone().multiply(toParent) })
    visits.push({ action: 'push', node, stack: [...stack] })
    node.children.forEach(visit)
    stack.pop()
    visits.push({ action: 'pop', node, stack: [...stack] })
  }
  visit(root)
  return visits
}

/** The parts that these steps draw, in order. */
export const drawnBy = (visits: Visit[]): Placed[] =>
  visits.filter(({ action }) => action === 'push').map(({ stack }) => stack.at(-1)!)
