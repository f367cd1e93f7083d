import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import type { Tone } from '#stage'
import { Swatch, Tree, type TreeNode } from '#ui'
import type { definition } from './definition'
import type { RayNode } from './trace'

export const RAY_TONES: Record<RayNode['kind'], Tone> = {
  primary: 'eye',
  reflected: 'reflected',
  transmitted: 'refracted',
}

interface TreeOfRaysProps {
  tree: RayNode
  title: string
  /** The most bounces drawn. */
  depth: number
  /** The chosen node's path. */
  selected: string
  onSelect(path: string): void
}

/** Each node shows the colour that its ray brings back. */
export function TreeOfRays({ tree, title, depth, selected, onSelect }: TreeOfRaysProps): ReactElement {
  const { labels, short } = useFigure<typeof definition>()
  const toTreeNode = ({ kind, weight, color, reflected, transmitted }: RayNode, path: string): TreeNode => ({
    id: path,
    name: fill(labels.node, { kind: labels[kind], path, weight: short(weight) }),
    content: (
      <>
        <b>{labels[`${kind}Letter`]}</b>
        <Swatch srgb={color} />
      </>
    ),
    tone: RAY_TONES[kind],
    children: (path.length > depth ? [] : [reflected, transmitted])
      .filter((child) => child !== null)
      .map((child) => toTreeNode(child, path + child.kind[0].toUpperCase())),
  })
  return <Tree label={title} root={toTreeNode(tree, 'P')} selected={selected} onSelect={onSelect} nodeWidth={2.5} />
}
