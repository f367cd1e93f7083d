import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { clamp, round, vec3, type Vec3 } from '#math'
import { Handle, Lines } from '#stage'
import type { definition } from './definition'
import { readEdits, writeEdits } from './edits'
import { pointOf, verticesOf } from './halfEdges'
import { usePlace } from './Surface'

/** On a larger cage only the chosen vertex has a handle, and a click chooses another. */
const MOST_HANDLES = 30

export function CageLines(): ReactElement {
  const { edges, sharpEdges } = useFigure<typeof definition>().result.coarseDrawing
  const place = usePlace()
  return (
    <>
      <Lines
        points={edges.map(place)}
        tone="eye"
        width={edges.length > 200 ? 1.5 : 2}
        opacity={0.8}
        hidden={edges.length > 200 ? 'gone' : 'faint'}
      />
      <Lines points={sharpEdges.map(place)} tone="light" width={2.5} hidden="gone" />
    </>
  )
}

export function CageHandles(): ReactElement[] {
  const { params, result, assets, labels, set } = useFigure<typeof definition>()
  const { fit } = assets.model!
  const place = usePlace()
  const all = verticesOf(result.cage)
  const decimals = clamp(2 + Math.round(Math.log10(fit.getMaxScaleOnAxis())), 0, 20)
  const move = (vertex: number, to: Vec3): void => {
    const own = vec3(to).applyMatrix4(fit.clone().invert()).toArray()
    const edits = readEdits(params.edits)
    // A vertex needs only one move, unless a split or a collapse has used its position since.
    const lastUse = edits.findLastIndex(({ kind }) => kind === 'split' || kind === 'collapse')
    const others = edits.filter(({ kind, numbers }, at) => at < lastUse || kind !== 'move' || numbers[0] !== vertex)
    const numbers = [vertex, ...own.map((one) => round(one, decimals))]
    set({ edits: writeEdits([...others, { kind: 'move', numbers }]), probe: to })
  }
  return (all.length > MOST_HANDLES ? [result.vertex] : all).map((vertex) => (
    <Handle
      key={vertex}
      name={fill(labels.vertex, { vertex })}
      label={null}
      tone="eye"
      small
      at={place(pointOf(result.cage, vertex))}
      onMove={(to) => move(vertex, to)}
    />
  ))
}
