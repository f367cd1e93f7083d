import type { ReactElement } from 'react'
import { useFigure } from '#core'
import type { Vec2 } from '#math'
import { Diagram, Dots, Overlay, Path } from '#ui'
import type { definition } from './definition'
import { childrenOf, EVENT_TONES, type Progress } from './progress'
import { FIRST_ITEM, ITEMS, LINKS, type Tree } from './tree'
import type { WalkEvent } from './Walker'

/** A larger tree is drawn only where this ray goes. */
const MOST_NODES = 160
const MOST_ITEMS_PER_LEAF = 120
const ITEMS_PER_COLUMN = 5

interface Placed {
  node: number
  at: Vec2
  parent?: Placed
}

/** Leaves stand side by side with their primitives stacked under them, and a parent is midway over its children. */
function layOut(tree: Tree, events: WalkEvent[]) {
  const walked = new Set(events.filter(({ kind }) => kind !== 'culled').map(({ node }) => node))
  const isWhole = tree.links.length / LINKS <= MOST_NODES && tree.structure !== 'grid'
  const showsWalkedCells = tree.structure === 'grid' || (tree.light && !isWhole)
  const nodes: Placed[] = []
  const items: { node: number; item: number; at: Vec2 }[] = []
  let width = 0
  const place = (node: number, depth: number, parent?: Placed): number => {
    const self: Placed = { node, parent, at: [0, -depth] }
    nodes.push(self)
    const isOpen = isWhole || node === 0 || walked.has(node)
    const children =
      showsWalkedCells && node === 0 ? [...walked].filter((cell) => cell > 0) : isOpen ? childrenOf(tree, node) : []
    const below = children.map((child) => place(child, depth + 1, self))
    if (below.length > 0) return (self.at[0] = (below[0] + below.at(-1)!) / 2)
    const count =
      isOpen && childrenOf(tree, node).length === 0
        ? Math.min(MOST_ITEMS_PER_LEAF, tree.links[LINKS * node + ITEMS])
        : 0
    const columns = Math.max(1, Math.ceil(count / ITEMS_PER_COLUMN))
    for (let index = 0; index < count; index++) {
      items.push({
        node,
        item: tree.items[tree.links[LINKS * node + FIRST_ITEM] + index],
        at: [width + 0.6 * (index % columns), Math.floor(index / columns)],
      })
    }
    self.at[0] = width + 0.3 * (columns - 1)
    width += 0.6 * columns + 0.4
    return self.at[0]
  }
  place(0, 0)
  const levels = 1 - Math.min(...nodes.map(({ at }) => at[1]))
  // Primitives take the lower part of the picture, whatever the depth.
  const rowHeight = Math.max(0.07 * levels, 0.16)
  const depthOf = new Map(nodes.map(({ node, at }) => [node, at[1]]))
  for (const { node, at } of items) at[1] = depthOf.get(node)! - (at[1] + 1.3) * rowHeight
  return { nodes, items, width, bottom: 1 - levels - (ITEMS_PER_COLUMN + 0.5) * rowHeight, isWhole }
}

export function TreeDiagram({ progress }: { progress: Progress }): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { nodes, items, width, bottom, isWhole } = layOut(result.tree, result.events)
  const { current, nearest } = progress
  const radius = width > 40 ? 3 : 5
  const edges = (some: Placed[]): Vec2[] => some.flatMap(({ at, parent }) => (parent ? [parent.at, at] : []))
  const nodesThat = (kind?: string): Placed[] => nodes.filter(({ node }) => progress.nodes.get(node) === kind)
  const stateOf = ({ node, item }: (typeof items)[number]): string | undefined => {
    const kind = progress.tests.get(node)?.get(item)
    return kind === 'hit' && item !== nearest?.item ? 'missed' : kind
  }
  const places = (some: { at: Vec2 }[]): Vec2[] => some.map(({ at }) => at)
  const marked =
    current &&
    ('item' in current
      ? items.filter(({ node, item }) => node === current.node && item === current.item)
      : nodes.filter(({ node }) => node === current.node))
  return (
    <Diagram
      title={isWhole ? labels.treeTitle : labels.partOfTree}
      description={labels.tree}
      x={[-0.5, width - 0.5]}
      y={[bottom, 0]}
      stretch
      padding={[3.2, 1, 0.6, 1]}
    >
      <Overlay>
        <Path points={edges(nodes)} join="pairs" tone="muted" opacity={0.35} />
        <Path points={edges(nodesThat('entered'))} join="pairs" tone="probe" width={2.5} />
        <Dots points={places(nodes)} tone="stage" radius={radius} />
        <Dots points={places(nodesThat(undefined))} tone="muted" radius={radius} opacity={0.35} />
        <Dots points={places(nodesThat('culled'))} tone="muted" radius={radius} fill={0} width={2} />
        <Dots points={places(nodesThat('entered'))} tone="probe" radius={radius + 0.5} />
        {([undefined, 'missed', 'skipped', 'hit'] as const).map((kind) => (
          <Dots
            key={kind ?? ''}
            points={places(items.filter((item) => stateOf(item) === kind))}
            tone={kind ? EVENT_TONES[kind] : 'muted'}
            radius={kind ? 0.75 * radius : 0.45 * radius}
            opacity={kind ? 1 : 0.45}
            fill={kind === 'skipped' ? 0 : 1}
            width={kind === 'skipped' ? 2 : 0}
          />
        ))}
        {marked && <Dots points={places(marked)} radius={radius + 5} fill={0} width={2} />}
      </Overlay>
    </Diagram>
  )
}
