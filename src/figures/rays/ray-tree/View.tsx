import { useMemo, useState, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { Pictures } from '#ui'
import type { definition } from './definition'
import { listNodes } from './model'
import { NodeSum } from './NodeSum'
import { RaysInScene } from './RaysInScene'
import { trace } from './trace'
import { TracedImage } from './TracedImage'
import { TreeOfRays } from './TreeOfRays'

/** A tree with more nodes than this is drawn without its deepest bounces. Its numbers still count them. */
const MOST_DRAWN = 96

export function View(): ReactElement {
  const { result, labels, stepIndex } = useFigure<typeof definition>()
  const [chosen, choose] = useState<string>()
  const all = useMemo(
    () => listNodes(trace({ ...result.world, maxDepth: stepIndex }, result.tree.origin, result.tree.direction)),
    [result, stepIndex],
  )
  const depths = all.map(({ path }) => path.length - 1).sort((a, b) => a - b)
  const depth = depths.length > MOST_DRAWN ? depths[MOST_DRAWN] - 1 : stepIndex
  const drawn = all.filter(({ path }) => path.length - 1 <= depth)
  const selected =
    drawn.find(({ path }) => path === chosen) ?? drawn.find(({ node }) => node.hit?.totalInternalReflection) ?? drawn[0]

  const shadows = all.reduce((count, { node }) => count + node.shadowRays.length, 0)
  const title = fill(depth < stepIndex ? labels.treeCut : labels.treeTitle, {
    count: all.length + shadows,
    shadows,
    depth,
  })
  return (
    <>
      <Pictures>
        <div className="gfx-ray-tree">
          <TracedImage />
          <RaysInScene nodes={drawn.map(({ node }) => node)} selected={selected.node} />
          <TreeOfRays tree={all[0].node} title={title} depth={depth} selected={selected.path} onSelect={choose} />
        </div>
      </Pictures>
      <NodeSum {...selected} title={title} />
    </>
  )
}
