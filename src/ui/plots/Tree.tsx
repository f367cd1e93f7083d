import type { KeyboardEvent, ReactElement, ReactNode } from 'react'
import type { Tone } from '../../stage/viewport/palette'
import { ARROW_KEYS } from '../../stage/overlay/pointer'

export interface TreeNode {
  id: string
  /** What a screen reader speaks. */
  name: string
  content: ReactNode
  /** Colours the node and the edge that leads to it. */
  tone?: Tone
  children: TreeNode[]
}

interface TreeProps {
  label: string
  root: TreeNode
  selected: string
  onSelect(id: string): void
  /** In em. */
  nodeWidth: number
}

const ROW = 1.92
const GAP = 0.85

interface Placed {
  node: TreeNode
  depth: number
  row: number
  parent?: Placed
}

/** Leaves take a row each, and a parent sits midway between its outer children. */
function layOut(root: TreeNode): { placed: Placed[]; rows: number } {
  const placed: Placed[] = []
  let rows = 0
  const visit = (node: TreeNode, parent?: Placed): number => {
    const self = { node, parent, depth: parent ? parent.depth + 1 : 0, row: 0 }
    placed.push(self)
    const below = node.children.map((child) => visit(child, self))
    return (self.row = below.length > 0 ? (below[0] + below.at(-1)!) / 2 : rows++)
  }
  visit(root)
  return { placed, rows }
}

/** A tree from left to right. It is one tab stop, and the arrow keys walk its nodes. */
export function Tree({ label, root, selected, onSelect, nodeWidth }: TreeProps): ReactElement {
  const { placed, rows } = layOut(root)
  const left = ({ depth }: Placed): number => depth * (nodeWidth + GAP)
  const middle = ({ row }: Placed): number => (row + 0.5) * ROW
  const width = Math.max(...placed.map(left)) + nodeWidth
  const height = rows * ROW
  const current = Math.max(
    0,
    placed.findIndex(({ node }) => node.id === selected),
  )

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const [right, down] = ARROW_KEYS[event.key] ?? [0, 0]
    if (!right && !down) return
    event.preventDefault()
    const next = right < 0 ? placed.indexOf(placed[current].parent!) : current + right + down
    event.currentTarget.querySelectorAll('button')[next]?.focus()
  }
  return (
    <div className="gfx-scroll gfx-tree" role="group" aria-label={label} onKeyDown={onKeyDown}>
      <div style={{ width: `${width}em`, height: `${height}em` }}>
        <svg className="gfx-svg" viewBox={`0 0 ${width} ${height}`} aria-hidden>
          {placed.slice(1).map((one) => {
            const x = left(one) - GAP
            const from = middle(one.parent!)
            const to = middle(one)
            const d = `M${x} ${from}C${x + GAP * 0.7} ${from} ${x + GAP * 0.3} ${to} ${x + GAP} ${to}`
            return (
              <path key={one.node.id} d={d} data-tone={one.node.tone ?? 'muted'} vectorEffect="non-scaling-stroke" />
            )
          })}
        </svg>
        {placed.map((one, index) => (
          <button
            key={one.node.id}
            type="button"
            data-tone={one.node.tone ?? 'muted'}
            aria-pressed={index === current}
            tabIndex={index === current ? 0 : -1}
            style={{ left: `${left(one)}em`, top: `${middle(one)}em`, width: `${nodeWidth}em` }}
            onFocus={() => onSelect(one.node.id)}
            onClick={() => onSelect(one.node.id)}
          >
            <span className="gfx-spoken">{one.node.name}</span>
            <span aria-hidden>{one.node.content}</span>
          </button>
        ))}
      </div>
    </div>
  )
}
