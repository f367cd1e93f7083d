import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { Pictures } from '#ui'
import type { definition } from './definition'
import { NodeSum } from './NodeSum'
import { RaysInScene } from './RaysInScene'
import { shownRays } from './shownRays'
import { TracedImage } from './TracedImage'
import { TreeOfRays } from './TreeOfRays'

export function View(): ReactElement {
  const { params, result, labels, stepIndex } = useFigure<typeof definition>()
  const { rays, isCut, ...counts } = useMemo(() => shownRays(params, result, stepIndex), [params, result, stepIndex])
  // Another pixel may lack the chosen ray, and then has the nearest one on the way to it.
  const selected = rays.findLast(({ path }) => params.ray.startsWith(path))!
  const title = fill(isCut ? labels.treeCut : labels.treeTitle, counts)
  return (
    <>
      <Pictures>
        <div className="gfx-ray-tree">
          <div className="gfx-inset">
            <TracedImage />
          </div>
          <RaysInScene rays={rays} selected={selected} />
          <TreeOfRays rays={rays} selected={selected} title={title} />
        </div>
      </Pictures>
      <NodeSum {...selected} title={title} />
    </>
  )
}
