import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { cssColor } from '#math'
import { Swatch, Tree, type TreeNode } from '#ui'
import type { definition } from './definition'
import { RAY_TONES, type ShownRay } from './shownRays'

/** Each node names its ray and what that hit. An edge fills with the colour that it has brought back, as wide as its weight. */
export function TreeOfRays({
  rays,
  selected,
  title,
}: {
  rays: ShownRay[]
  selected: ShownRay
  title: string
}): ReactElement {
  const { labels, set, short } = useFigure<typeof definition>()
  const toTreeNode = ({ node: { kind, weight, color }, path, target, returned }: ShownRay): TreeNode => ({
    id: path,
    name: `${fill(labels.node, { kind: labels[kind], path, weight: short(weight) })}: ${labels[target]}`,
    content: (
      <>
        {returned === undefined ? <span className="gfx-swatch" /> : <Swatch srgb={color} />}
        <b>{labels[`${kind}Word`]}</b>
        <span data-tone="ink">→ {labels[target]}</span>
      </>
    ),
    tone: RAY_TONES[kind],
    edge: returned === 1 ? { color: cssColor(color), width: 0.14 + 0.3 * weight } : undefined,
    children: rays.filter((ray) => ray.path.slice(0, -1) === path).map(toTreeNode),
  })
  return (
    <Tree
      asOutline
      label={title}
      root={toTreeNode(rays[0])}
      selected={selected.path}
      onSelect={(ray) => set({ ray })}
      nodeWidth={10.4}
    />
  )
}
