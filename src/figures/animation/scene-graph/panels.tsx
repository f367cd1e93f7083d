import { Fragment, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { rectangle, type Vec2 } from '#math'
import { Diagram, Dots, Overlay, Path, Plot, Text, Tree, type TreeNode } from '#ui'
import { toneOf } from './armParts'
import type { definition } from './definition'
import type { Node } from './graph'
import { NEAR_ENOUGH } from './model'

/** The matrix at this height of the stack. */
export const symbolAt = (level: number): string => `M${'₀₁₂₃₄₅₆₇₈₉'[level]}`

export function useNodeName(): (node: Node) => string {
  const { labels } = useFigure<typeof definition>()
  return ({ kind, index }) => fill(labels[kind], { n: index + 1 })
}

export function ArmTree(): ReactElement {
  const { result, labels, set } = useFigure<typeof definition>()
  const nameOf = useNodeName()
  const treeOf = (node: Node): TreeNode => ({
    id: node.id,
    name: nameOf(node),
    content: <b data-tone={toneOf(node)}>{nameOf(node)}</b>,
    tone: toneOf(node),
    children: node.children.map(treeOf),
  })
  return (
    <Tree
      asOutline
      label={labels.tree}
      root={treeOf(result.root)}
      nodeWidth={5.6}
      selected={(result.visit.stack.at(-1)?.node ?? result.root).id}
      onSelect={(id) => set({ traversal: 1 + result.visits.findIndex(({ node }) => node.id === id) })}
    />
  )
}

/** Each matrix is the one under it, times its node's own move and turn. */
export function Stack(): ReactElement {
  const { result, labels, short } = useFigure<typeof definition>()
  const deepest = result.lengths.length + 2
  const productAt = ({ offset, angle }: Node, level: number): string =>
    level === 0 ? 'I' : `${symbolAt(level - 1)}${offset ? `T(${short(offset, 2)})` : ''}R(${short(angle, 0)}°)`
  const spare = Math.max(0, 3 - deepest / 2)
  return (
    <Diagram
      stretch
      description={labels.stackPicture}
      x={[0, 1]}
      y={[-0.9 - spare / 2, deepest + spare / 2]}
      padding={[0.2, 0.3, 0.2, 0.3]}
    >
      <Overlay>
        {result.visit.stack.map(({ node }, level, { length }) => (
          <Fragment key={level}>
            <Path
              points={rectangle([0.02, 0.98], [level + 0.08, level + 0.92])}
              join="loop"
              tone={toneOf(node)}
              fill={0.14}
              width={level === length - 1 ? 3 : 1}
            />
            <Text at={[0.5, level + 0.5]} tone="ink">
              {symbolAt(level)} = {productAt(node, level)}
            </Text>
          </Fragment>
        ))}
        <Text at={[0.5, 0]} shift={[0, 0.8]} bold>
          {labels.stack}
        </Text>
      </Overlay>
    </Diagram>
  )
}

export function DistancePlot(): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const points = result.distances.map((distance, step): Vec2 => [step, distance])
  return (
    <Plot
      description={labels.plot}
      x={[0, Math.max(5, points.length - 1)]}
      y={[0, Math.max(NEAR_ENOUGH * result.size, ...result.distances)]}
      xLabel={labels.stepAxis}
      yLabel={labels.distanceAxis}
    >
      <Overlay>
        <Path points={points} tone="result" opacity={0.3} />
        <Path points={points.slice(0, result.stepsTaken + 1)} tone="result" width={2.5} />
        <Dots points={[points[result.stepsTaken]]} tone="result" radius={4.5} />
      </Overlay>
    </Plot>
  )
}
