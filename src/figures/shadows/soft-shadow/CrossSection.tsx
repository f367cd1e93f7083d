import type { ReactElement } from 'react'
import { COLORS } from '#assets'
import { useFigure } from '#core'
import { clamp, rectangle, round, type Vec2, type Vec3 } from '#math'
import { Handle, ProbeHandle } from '#stage'
import { Diagram, Overlay, Path, Text } from '#ui'
import type { definition } from './definition'

/** Shadows are darker than the stage in either theme. */
const DARK = '#05070c'

const both = (half: number, y: number): Vec2[] => [
  [-half, y],
  [half, y],
]

/** The similar triangles, with handles on the ends of the light and the occluder. */
export function CrossSection({ main, hasProbe }: { main: boolean; hasProbe: boolean }): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { lightDistance: a, receiverDistance: b, probe } = params
  const { inner, outer, outline, zoom } = result
  const light = params.lightSize / 2
  const occluder = params.occluderSize / 2
  const top = a + b
  const reach = 2.7 * zoom
  const ceiling = 4 * zoom
  const apex = inner < 0 ? (b * -inner) / (occluder - inner) : 0
  const umbra = [...both(occluder, b), ...(inner < 0 ? [[0, apex] as Vec2] : both(-inner, 0))]
  const edgeRays = [-1, 1].flatMap((side): Vec2[] => [
    [side * light, top],
    [side * inner, 0],
    [-side * light, top],
    [side * outer, 0],
  ])
  // The stretches of the light to the left and to the right of the occluder's outline.
  const [hiddenFrom, hiddenTo] = [-1, 1].map((side) => clamp(outline.centre[0] + side * outline.radius, -light, light))
  const seen = [
    [-light, hiddenFrom],
    [hiddenTo, light],
  ].filter(([from, to]) => to > from)

  const within = (value: number, low: number, high: number): number =>
    round(clamp(value, low, Math.max(low, Math.min(high, 100))), 2)
  const moveLight = ([x, y]: Vec3): void =>
    set({ lightSize: within(2 * x, 0, 5 * zoom), lightDistance: within(y - b, 0.1, ceiling - b) })
  const moveOccluder = ([x, y]: Vec3): void => {
    const receiverDistance = within(y, 0.05, top - 0.1)
    set({
      occluderSize: within(-2 * x, 0.05, 5 * zoom),
      receiverDistance,
      lightDistance: within(top - receiverDistance, 0.1, 100),
    })
  }
  const ruler = -0.94 * reach
  return (
    <Diagram main={main} description={labels.section} x={[-reach, reach]} y={[0, ceiling]} padding={[1, 0.6, 2.4, 0.6]}>
      <Overlay>
        <Path points={rectangle([-2 * reach, 2 * reach], [0, top])} join="loop" tone="light" fill={0.26} width={0} />
        <Path points={[...both(occluder, b), ...both(-outer, 0)]} join="loop" color={DARK} fill={0.3} width={0} />
        <Path points={umbra} join="loop" color={DARK} fill={0.7} width={0} />
        {hasProbe &&
          probe[1] === 0 &&
          seen.map(([from, to], index) => (
            <Path
              key={index}
              points={[
                [from, top],
                [to, top],
                [probe[0], 0],
              ]}
              join="loop"
              tone="light"
              fill={0.3}
              width={0}
            />
          ))}
        <Path points={edgeRays} join="pairs" tone="light" opacity={0.75} />
        <Path points={both(2 * reach, 0)} tone="muted" width={2} />
        <Path points={both(occluder, b)} color={COLORS.teal} width={6} />
        <Path points={both(light, top)} tone="light" width={6} />
        <Path
          points={[
            [ruler, 0],
            [ruler, top],
            ...[0, b, top].flatMap((y) => both(0.06 * zoom, y).map(([x]): Vec2 => [ruler + x, y])),
          ]}
          join="pairs"
          tone="muted"
        />
        <Text at={[ruler, b + a / 2]} shift={[0.8, 0]} bold>
          a
        </Text>
        <Text at={[ruler, b / 2]} shift={[0.8, 0]} bold>
          b
        </Text>
        <Text at={[0, 0]} shift={[0, 2]} tone="ink">
          {inner < 0 ? labels.antumbra : labels.umbra}
        </Text>
        {light > 0 && (
          <Text at={[-(outer + Math.abs(inner)) / 2, 0]} shift={[-1, 0.9]}>
            {labels.penumbra}
          </Text>
        )}
      </Overlay>
      <Handle name={labels.light} tone="light" at={[light, top]} onMove={moveLight} />
      <Handle name={labels.occluder} tone="eye" side="left" at={[-occluder, b]} onMove={moveOccluder} />
      {hasProbe && (
        <ProbeHandle
          name={labels.probe}
          side="above-right"
          at={[probe[0], 0]}
          onMove={([x]) => set({ probe: [x, 0] })}
        />
      )}
    </Diagram>
  )
}
