import type { ReactElement } from 'react'
import { Box3, Vector3, type Matrix4 } from 'three'
import { useFigure } from '#core'
import { useFormat } from '#i18n'
import { boxAt, sweep, vec3, type Point, type Vec2 } from '#math'
import { Label, useProjection } from '#stage'
import { Diagram, Overlay, Path, PixelGrid, Segment, Steady, Text } from '#ui'
import type { definition } from './definition'
import { normalArrows } from './normalArrows'
import { StackHandles } from './StackHandles'
import { PIVOT } from './tour'

/** Its chimney and door are off centre, so that a mirror image shows. */
// prettier-ignore
const HOUSE: Vec2[] = [[0, 0], [1, 0], [1, 1], [0.5, 1.5], [0.3, 1.3], [0.3, 1.5], [0.12, 1.5], [0.12, 1.12], [0, 1]]
const DOOR = boxAt([0.55, 0], [0.28, 0.55])

const through = (matrix: Matrix4, points: Point[]): Vector3[] => points.map((point) => vec3(point).applyMatrix4(matrix))

/** Squared paper that fills the picture, with numbered axes. */
function Paper(): ReactElement {
  const { short } = useFormat()
  const projection = useProjection()
  const from = projection.rayThrough([0, projection.height]).origin
  const to = projection.rayThrough([projection.width, 0]).origin
  const rough = ((to.x - from.x) * 34 * projection.scale) / projection.width
  const step = [1, 2, 5, 10]
    .map((factor) => factor * 10 ** Math.floor(Math.log10(rough)))
    .find((size) => size >= rough)!
  const apart = 2 * step
  const ticks = (low: number, high: number): number[] =>
    Array.from(
      { length: Math.ceil((high - low) / apart) },
      (_, index) => (Math.ceil(low / apart) + index) * apart,
    ).filter((at) => at !== 0 && at > low + step / 3 && at < high - step / 3)
  return (
    <>
      <PixelGrid from={[from.x, from.y]} to={[to.x, to.y]} step={step} opacity={0.12} />
      <Segment from={[from.x, 0]} to={[to.x, 0]} tone="muted" opacity={0.6} />
      <Segment from={[0, from.y]} to={[0, to.y]} tone="muted" opacity={0.6} />
      {ticks(from.x, to.x).map((x) => (
        <Text key={x} at={[x, 0]} shift={[0, 0.9]}>
          {short(x)}
        </Text>
      ))}
      {ticks(from.y, to.y).map((y) => (
        <Text key={y} at={[0, y]} anchor="end" shift={[-0.4, 0]}>
          {short(y)}
        </Text>
      ))}
    </>
  )
}

/** The arc about the tour's pivot from the origin to its image, if there is such an arc. */
function Swing({ to }: { to: Vector3 }): ReactElement | null {
  const [radius] = PIVOT
  if (Math.abs(to.distanceTo(vec3(PIVOT)) - radius) > 1e-6 || to.length() < 1e-6) return null
  const arc = sweep([0, Math.atan2(to.y, radius - to.x)], 32, (turn): Vec2 => [
    radius * (1 - Math.cos(turn)),
    radius * Math.sin(turn),
  ])
  return <Path points={[[0, 0], PIVOT, to, ...arc.toReversed()]} tone="light" fill={0.1} />
}

export function PlaneView(): ReactElement {
  const { params, result, labels, stepIndex, stop } = useFigure<typeof definition>()
  const { stages, stack, p, n } = result
  const subject = [
    ...stages.flatMap(({ product }) => through(product, [...HOUSE, p])),
    ...stack.map(({ pivot }) => vec3(pivot ?? [0, 0])),
  ]
  const box = new Box3().setFromPoints(subject).expandByScalar(0.3)
  const { min, max } = box
  const { product } = stages[stepIndex]
  const [origin, unitX, , unitY] = through(product, boxAt([0, 0]))
  const normals = params.showNormals
    ? normalArrows(result, stepIndex, Math.max(max.x - min.x, max.y - min.y) / 4.5)
    : []
  for (const { to } of normals) box.expandByPoint(to)
  const arrows = normals.filter(({ tone }) => tone !== 'normal' || stop !== 'leaning-normal')
  const tangent = [-0.55, 0.55].map((reach) => new Vector3(-n.y, n.x).setLength(reach).add(p))
  return (
    <Steady value={[min, max]}>
      {([low, high]) => (
        <Diagram
          main
          description={labels.planePicture}
          x={[low.x, high.x]}
          y={[low.y, high.y]}
          padding={[1.5, 1.5, 2, 1.5]}
        >
          <Overlay>
            <Paper />
            {stages.slice(0, stepIndex + 1).map((stage, index) => {
              // The houses in between would cross the normals.
              if (params.showNormals && index > 0 && index < stepIndex) return null
              const look =
                index === 0
                  ? ({ tone: 'probe', fill: 0.15 } as const)
                  : index === stepIndex
                    ? ({ tone: 'result', fill: 0.25, width: 2.5 } as const)
                    : ({ tone: 'muted', dashed: true } as const)
              return [HOUSE, DOOR].map((shape, at) => (
                <Path key={`${index} ${at}`} points={through(stage.product, shape)} join="loop" {...look} />
              ))
            })}
            {stop === 'pivot' && <Swing to={origin} />}
            {/* The normals use the axes' two colours. */}
            {!params.showNormals && <Segment from={origin} to={unitX} tone="x" width={2.5} arrow />}
            {!params.showNormals && <Segment from={origin} to={unitY} tone="y" width={2.5} arrow />}
            {params.showNormals && <Path points={[...tangent, ...through(product, tangent)]} join="pairs" />}
            {arrows.map(({ from, to, tone }) => (
              <Path key={tone} points={[from, to]} tone={tone} width={2.5} dashed={tone === 'x'} arrow />
            ))}
          </Overlay>
          {arrows.map(({ to, tone, label }) => (
            <Label key={tone} at={to} tone={tone} side="above-right">
              {label}
            </Label>
          ))}
          <StackHandles />
        </Diagram>
      )}
    </Steady>
  )
}
