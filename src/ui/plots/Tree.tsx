import { useLayoutEffect, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react'
import { clamp } from '../../math/tuples'
import type { Tone } from '../../stage/viewport/palette'
import { ARROW_KEYS } from '../../stage/overlay/pointer'

export interface TreeNode {
  id: string
  /** What a screen reader speaks. */
  name: string
  content: ReactNode
  /** Colours the node and the edge that leads to it. */
  tone?: Tone
  /** In place of the tone and the usual width, where the edge's colour is itself data. */
  edge?: { color: string; width: number }
  children: TreeNode[]
}

interface TreeProps {
  label: string
  root: TreeNode
  selected: string
  onSelect(id: string): void
  /** In em. */
  nodeWidth: number
  /** Gives each node a row, indented under its parent, which leaves room for words. */
  asOutline?: boolean
}

const ROW = 1.92
const GAP = 0.85
const INDENT = 1.25
/** A deep outline is indented less, so that its words stay in view. */
const MOST_INDENTED = 5.5

interface Placed {
  node: TreeNode
  depth: number
  row: number
  parent?: Placed
}

/** Leaves take a row each. A parent sits midway between its outer children, or in an outline above them. */
function layOut(root: TreeNode, asOutline?: boolean): { placed: Placed[]; rows: number } {
  const placed: Placed[] = []
  let rows = 0
  const visit = (node: TreeNode, parent?: Placed): number => {
    const self = { node, parent, depth: parent ? parent.depth + 1 : 0, row: asOutline ? rows++ : 0 }
    placed.push(self)
    const below = node.children.map((child) => visit(child, self))
    if (asOutline) return self.row
    return (self.row = below.length > 0 ? (below[0] + below.at(-1)!) / 2 : rows++)
  }
  visit(root)
  return { placed, rows }
}

/** A tree from left to right. It is one tab stop, and the arrow keys walk its nodes. */
export function Tree({ label, root, selected, onSelect, nodeWidth, asOutline }: TreeProps): ReactElement {
  const { placed, rows } = layOut(root, asOutline)
  const indent = Math.min(INDENT, MOST_INDENTED / Math.max(...placed.map(({ depth }) => depth)))
  const left = ({ depth }: Placed): number => depth * (asOutline ? indent : nodeWidth + GAP)
  const middle = ({ row }: Placed): number => (row + 0.5) * ROW
  const width = Math.max(...placed.map(left)) + nodeWidth
  const height = rows * ROW
  const current = Math.max(
    0,
    placed.findIndex(({ node }) => node.id === selected),
  )

  const edgeTo = (one: Placed): string => {
    const x = left(one) - GAP
    const from = middle(one.parent!)
    const to = middle(one)
    if (asOutline) return `M${left(one.parent!) + 0.4} ${from}V${to - 0.3}q0 0.3 0.3 0.3H${left(one) + 0.3}`
    return `M${x} ${from}C${x + GAP * 0.7} ${from} ${x + GAP * 0.3} ${to} ${x + GAP} ${to}`
  }

  const ref = useRef<HTMLDivElement>(null)
  // Not scrollIntoView, which would scroll the page too.
  useLayoutEffect(() => {
    const box = ref.current!
    const { offsetTop, offsetHeight } = box.querySelector<HTMLElement>('[aria-pressed="true"]')!
    box.scrollTop = clamp(
      box.scrollTop,
      offsetTop + 1.5 * offsetHeight - box.clientHeight,
      offsetTop - offsetHeight / 2,
    )
  }, [selected])

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const [right, down] = ARROW_KEYS[event.key] ?? [0, 0]
    if (!right && !down) return
    event.preventDefault()
    const next = right < 0 ? placed.indexOf(placed[current].parent!) : current + right + down
    event.currentTarget.querySelectorAll('button')[next]?.focus()
  }
  return (
    <div
      ref={ref}
      className="gfx-scroll gfx-tree"
      data-outline={asOutline || undefined}
      role="group"
      aria-label={label}
      onKeyDown={onKeyDown}
    >
      <div style={{ width: `${width}em`, height: `${height}em` }}>
        <svg className="gfx-svg" viewBox={`0 0 ${width} ${height}`} aria-hidden>
          {/* Last first, since in an outline a later sibling's edge runs past the earlier ones. */}
          {placed
            .slice(1)
            .reverse()
            .map((one) => (
              <path
                key={one.node.id}
                d={edgeTo(one)}
                data-tone={one.node.tone ?? 'muted'}
                style={{ stroke: one.node.edge?.color, strokeWidth: one.node.edge && `${one.node.edge.width}em` }}
                vectorEffect="non-scaling-stroke"
              />
            ))}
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
