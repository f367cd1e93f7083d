import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { plus, type Vec3 } from '#math'
import { Handle, Label } from '#stage'
import { Overlay, Path, Player } from '#ui'
import type { definition } from './definition'
import { DirectionCube } from './DirectionCube'
import type { Progress } from './progress'

const RAY_LENGTH = 12

/** The ray with its handles and its nearest hit so far, and the buttons that step through its walk. */
export function RayMarks({ progress: { nearest, nodes } }: { progress: Progress }): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { origin, target, direction, events } = result
  const { light } = result.tree
  const end = plus(origin, direction, nearest?.t ?? RAY_LENGTH)
  const move =
    (name: 'origin' | 'target') =>
    ([x, y, z]: Vec3) =>
      set({ [name]: [x, y, params.dimensions === 2 ? params[name][2] : z] })
  return (
    <>
      {light && <DirectionCube light={light} entered={[...nodes.keys()]} />}
      <Overlay>
        <Path points={[origin, plus(origin, direction, RAY_LENGTH)]} tone="eye" opacity={0.5} dashed />
        <Path points={[origin, end]} tone="ink" width={2.5} />
      </Overlay>
      {nearest && <Label dot at={end} tone="result" />}
      <Handle
        name={light ? labels.light : labels.origin}
        side={light ? 'below-left' : 'above'}
        tone={light ? 'light' : 'eye'}
        at={origin}
        onMove={move('origin')}
      />
      <Handle
        name={light ? labels.point : labels.target}
        side="above"
        tone="eye"
        hollow
        at={target}
        onMove={move('target')}
      />
      <Player
        corner="top-left"
        label={labels.walk}
        at={params.stepByStep ? Math.min(params.event, events.length) : events.length}
        last={events.length}
        rate={4}
        onChange={(event) => set({ stepByStep: true, event })}
      />
    </>
  )
}
