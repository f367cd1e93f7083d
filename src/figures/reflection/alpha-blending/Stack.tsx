import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { arcAround, clamp, cssColor, round, type Vec2, type Vec3 } from '#math'
import { Handle, Label } from '#stage'
import { Diagram, Dots, Overlay, Path, Segment, Text } from '#ui'
import type { definition } from './definition'
import { CENTRES, drawOrder, NAMES, RADIUS } from './layers'

/** The diagram's units per unit of depth, and per unit across a layer. */
const LENGTH = 3
const SQUEEZE = 0.36
const AXIS = -1.12

/** The layers seen obliquely, each with a handle on the depth axis. */
export function Stack(): ReactElement {
  const { params, result, labels, stepIndex, set, short } = useFigure<typeof definition>()
  const { layers, depths, probe } = params
  const place = ([x, y]: Vec2, depth: number): Vec2 => [depth * LENGTH + x * SQUEEZE, y]
  const turnOf = (layer: number): number => result.drawOrder.indexOf(NAMES[layer]) + 1
  const moveTo = (layer: number, x: number): void =>
    set({
      depths: depths.map((depth, other) => (other === layer ? round(clamp(x / LENGTH, 0.05, 0.95), 2) : depth)) as Vec3,
    })
  const farthestFirst = drawOrder({ order: 'back-to-front', depths })
  return (
    <Diagram
      description={labels.stack}
      title={labels.stackTitle}
      x={[-0.2, LENGTH]}
      y={[AXIS, 1]}
      padding={[1.6, 1, 3.2, 1]}
    >
      <Overlay>
        <Segment from={[0, AXIS]} to={[LENGTH, AXIS]} tone="muted" arrow />
        <Text at={[LENGTH, AXIS]} shift={[0, -1]}>
          z
        </Text>
        <Path points={[place(probe, depths[farthestFirst[0]]), place(probe, 1)]} tone="probe" dashed />
        {farthestFirst.map((layer, index) => {
          const color = cssColor(layers[layer].slice(0, 3) as Vec3)
          const rim = arcAround(CENTRES[layer], RADIUS).map((point) => place(point, depths[layer]))
          const isDrawn = turnOf(layer) <= stepIndex
          const atProbe = place(probe, depths[layer])
          return (
            <g key={layer}>
              <Segment
                from={[depths[layer] * LENGTH, AXIS]}
                to={place([0, CENTRES[layer][1] - RADIUS * (layer < 2 ? 0.86 : 1)], depths[layer])}
                tone="muted"
                opacity={0.5}
              />
              <Path points={rim} join="loop" color={color} fill={isDrawn ? layers[layer][3] : 0} dashed={!isDrawn} />
              <Path points={[atProbe, place(probe, depths[farthestFirst[index + 1]] ?? 0)]} tone="probe" width={2} />
              {result.draws[turnOf(layer) - 1].fate !== 'missed' && <Dots points={[atProbe]} tone="probe" radius={4} />}
            </g>
          )
        })}
      </Overlay>
      <Label dot at={place(probe, 0)} tone="eye" side="above">
        {labels.eye}
      </Label>
      {NAMES.map((name, layer) => (
        <Handle
          key={name}
          name={fill(labels.layer, { name })}
          label={name}
          tone="eye"
          side="below"
          at={[depths[layer] * LENGTH, AXIS]}
          valueText={short(depths[layer])}
          onMove={([x]) => moveTo(layer, x)}
        />
      ))}
    </Diagram>
  )
}
