import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import type { Vec3 } from '#math'
import { areaLamps, surfacesOf } from '#raytracing'
import type { Tone } from '#stage'
import { ColorValue, Formula, Note, Readout, Section, Swatch, tex, Tree, Verdict, type TreeNode } from '#ui'
import type { definition } from './definition'
import type { RayNode } from './trace'

export const RAY_TONES: Record<RayNode['kind'], Tone> = {
  primary: 'eye',
  reflected: 'reflected',
  transmitted: 'refracted',
}

const SUM = tex`I = I_d + \tone{reflected}{k_r I_r} + \tone{refracted}{k_t I_t}`

const Color = ({ of }: { of: Vec3 }): ReactElement => <ColorValue of={of} swatch={of} />

interface TreePanelProps {
  tree: RayNode
  title: string
  /** The most bounces drawn. */
  depth: number
  selected: { node: RayNode; path: string }
  onSelect(path: string): void
}

/** The tree, each node showing its colour as a sum, and the chosen node's sum in numbers. */
export function TreePanel({ tree, title, depth, selected, onSelect }: TreePanelProps): ReactElement {
  const { params, labels, short } = useFigure<typeof definition>()
  const nameOf = ({ kind, weight }: RayNode, path: string): string =>
    fill(labels.node, { kind: labels[kind], path, weight: short(weight) })
  const toTreeNode = (node: RayNode, path: string): TreeNode => {
    const branches = [node.reflected, node.transmitted].filter((child) => child !== null)
    const terms =
      branches.length > 0
        ? [
            node.direct,
            ...branches.map(
              ({ kind, color }) => color.map((value) => value * (kind === 'reflected' ? node.kr : node.kt)) as Vec3,
            ),
          ]
        : []
    const content = (
      <>
        <b>{labels[`${node.kind}Letter`]}</b>
        <Swatch srgb={node.color} />
        {terms.map((term, index) => (
          <small key={index}>
            {index ? '+' : '='}
            <Swatch srgb={term} />
          </small>
        ))}
      </>
    )
    const children =
      path.length > depth ? [] : branches.map((child) => toTreeNode(child, path + child.kind[0].toUpperCase()))
    return { id: path, name: nameOf(node, path), content, tone: RAY_TONES[node.kind], children }
  }

  const { node, path } = selected
  const branch = (kind: 'reflected' | 'transmitted', share: number): ReactElement | false =>
    share > 0 && (
      <Readout label={`+ ${short(share)} × ${labels[`${kind}Letter`]}`} tone={RAY_TONES[kind]}>
        {node[kind] ? <Color of={node[kind].color} /> : labels.notTraced}
      </Readout>
    )
  return (
    <>
      <Section title={title} grow={1}>
        <Tree label={title} root={toTreeNode(tree, 'P')} selected={path} onSelect={onSelect} nodeWidth={6.2} />
      </Section>
      <Section title={nameOf(node, path)} width={15}>
        <Formula of={SUM} />
        <Readout label={node.hit ? labels.direct : labels.background}>
          <Color of={node.direct} />
        </Readout>
        {branch('reflected', node.kr)}
        {branch('transmitted', node.kt)}
        <Verdict>
          <Readout label={<i>I</i>}>
            <Color of={node.color} />
          </Readout>
        </Verdict>
        <Note>
          {node.hit?.totalInternalReflection
            ? labels.total
            : areaLamps(surfacesOf(params.scene)).length > 0
              ? labels.glow
              : labels.space}
        </Note>
      </Section>
    </>
  )
}
