import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, degrees, mix, round, sweep, type Vec2, type Vec3 } from '#math'
import { Handle, Label } from '#stage'
import { Diagram, Dots, Overlay, Path, Segment, Text } from '#ui'
import type { definition } from './definition'
import { interpolate } from './model'

const EYE: Vec2 = [0, 0]

/** The quad edge-on, with w to the right. Evenly spaced pixels see ever longer stretches of it. */
export function SideView({ main }: { main?: boolean }): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const { edges, depths } = result
  const onQuad = (s: number): Vec2 => {
    const [x, w] = mix(edges[0], edges[1], s)
    return [w, -x]
  }
  const screenW = 0.7 * Math.min(...depths)
  const onScreen = ([w, y]: Vec2): Vec2 => [screenW, (y * screenW) / w]
  const hits = sweep([0, 1], 8, (across) => onQuad(interpolate(edges, 1, [across, 0.5]).correct[0]))
  const probed = onQuad(result.correct[0])
  const moveEdge = ([w, y]: Vec3): void => {
    if (params.depths) set({ depths: [depths[0], round(clamp(w, 0.2, Math.max(4, depths[1])), 1)] })
    else set({ turn: round(clamp(degrees(Math.atan2(w - params.distance, -y)), -80, 80), 0) })
  }
  return (
    <Diagram
      main={main}
      description={labels.side}
      x={[0, params.depths ? Math.max(4, ...depths) : params.distance + 1]}
      y={[-1, 1]}
    >
      <Overlay>
        <Path points={hits.flatMap((hit) => [EYE, hit])} join="pairs" tone="muted" opacity={0.35} />
        <Segment from={[screenW, -0.75]} to={[screenW, 0.75]} tone="eye" />
        <Text at={[screenW, -0.75]} shift={[0, 0.9]}>
          {labels.screen}
        </Text>
        <Path points={[onQuad(0), onQuad(1)]} width={2.5} />
        <Dots points={hits.map(onScreen)} tone="eye" radius={2} />
        <Dots points={hits} tone="normal" radius={3.5} />
        <Path points={[EYE, probed]} tone="probe" width={2} />
      </Overlay>
      <Handle
        name={labels.edge}
        label="s = 1"
        tone="eye"
        side="below-left"
        at={onQuad(1)}
        decimals={3}
        valueText={short(params.depths?.[1] ?? params.turn)}
        onMove={moveEdge}
      />
      <Label at={onQuad(0)} side="above-right">
        s = 0
      </Label>
      <Label dot at={probed} tone="probe" side="above-right">
        P
      </Label>
      <Label dot at={EYE} tone="eye" side="below">
        {labels.eye}
      </Label>
    </Diagram>
  )
}
