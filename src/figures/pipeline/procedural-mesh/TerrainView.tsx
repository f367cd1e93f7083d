import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { boxAt, clamp, round, type Vec2, type Vec3 } from '#math'
import { Lines, onPlane, ProbeHandle, Viewport, type OrbitCamera } from '#stage'
import { Diagram, Dots, Overlay, Path } from '#ui'
import type { definition } from './definition'
import { edgesOf, MeshPass } from './MeshPass'
import type { Probed, Terrain } from './terrain'

const CAMERA: OrbitCamera = { target: [0, -0.2, 0], distance: 4.4, azimuth: -62, elevation: 33, aspect: 1.3 }
/** Up to this level, edges and new points are few enough to draw. */
const COARSE = 3

/** From the grid to the picture, where the ground spans −1 to 1. Heights that would not fit are drawn to a smaller scale. */
function placer({ heights, cells, rows, indexOf }: Terrain) {
  const [low, high] = [Math.min, Math.max].map((pick) => heights.reduce((best, height) => pick(best, height)))
  const scale = rows ? Math.min(1, 1.1 / (high - low)) : 1 / (high - low || 1)
  const place = (point: Vec2, height = heights[indexOf(point)]): Vec3 => [
    (2 * point[0]) / cells - 1,
    (height - (low + high) / 2) * scale,
    rows && (2 * point[1]) / rows - 1,
  ]
  return { place, reach: Math.max(1e-3, ((high - low) * scale) / 2) }
}

/** Two triangles to a cell or, after a diamond step, four around its new centre. */
function surfaceAt(terrain: Terrain, spacing: number, hasCentres: boolean) {
  const { place, reach } = placer(terrain)
  const side = terrain.cells / spacing + 1
  const points = Array.from({ length: side * side }, (_, at) =>
    place([(at % side) * spacing, Math.floor(at / side) * spacing]),
  )
  const indices: number[] = []
  const size = hasCentres ? 2 : 1
  for (let y = 0; y < side - 1; y += size) {
    for (let x = 0; x < side - 1; x += size) {
      const [a, b, c, d] = boxAt([x, y], [size, size]).map(([column, row]) => row * side + column)
      const centre = a + side + 1
      if (hasCentres) indices.push(a, centre, b, b, centre, c, c, centre, d, d, centre, a)
      else if ((x + y) % 2) indices.push(a, d, b, b, d, c)
      else indices.push(a, c, b, a, d, c)
    }
  }
  return { points, indices, reach }
}

interface Props {
  terrain: Terrain
  probed: Probed
}

/** The probed point, joined to those it was made from, with its offset. */
function Construction({ terrain, probed: { point, parents, mean, made, level, spacing } }: Props): ReactElement | null {
  const { labels, params, stop, set, tuple } = useFigure<typeof definition>()
  const { place } = useMemo(() => placer(terrain), [terrain])
  if (stop === 'question' || stop === 'roughness') return null
  const share = (along: number): number => round(clamp((along + 1) / 2, 0, 1), 4)
  return (
    <>
      <Overlay>
        {level <= COARSE && <Dots points={made.map((one) => place(one))} tone="result" radius={4} />}
        <Path
          points={parents.flatMap((parent) => [place(parent), place(point, mean)])}
          join="pairs"
          tone="light"
          width={2}
          dashed
        />
        <Dots points={parents.map((parent) => place(parent))} tone="light" radius={level <= COARSE ? 5 : 2} />
        <Path points={[place(point, mean), place(point)]} tone="result" width={3} />
      </Overlay>
      <ProbeHandle
        name={labels.probe}
        hollow
        at={place(point)}
        constraint={terrain.rows ? onPlane([0, 1, 0]) : undefined}
        decimals={4}
        keyStep={clamp((700 * spacing) / terrain.cells, 8, 200)}
        valueText={tuple(point)}
        onMove={([x, , z]) => set({ probe: [share(x), terrain.rows ? share(z) : params.probe[1]] })}
      />
    </>
  )
}

export function TerrainView({ terrain, probed }: Props): ReactElement {
  const { labels, step } = useFigure<typeof definition>()
  const { spacing, level } = probed
  const isDiamond = step.startsWith('diamond')
  const { points, indices, reach } = useMemo(
    () => surfaceAt(terrain, spacing, isDiamond),
    [terrain, spacing, isDiamond],
  )
  return (
    <Viewport main description={labels.terrainPicture} camera={CAMERA}>
      <MeshPass points={points} indices={indices} heightRange={[-reach, reach]} />
      {level <= COARSE && <Lines points={edgesOf(points, indices)} width={1.5} opacity={0.45} hidden="gone" />}
      <Construction terrain={terrain} probed={probed} />
    </Viewport>
  )
}

export function ProfileView({ terrain, probed }: Props): ReactElement {
  const { labels } = useFigure<typeof definition>()
  const { place } = placer(terrain)
  const lineOf = (level: number): Vec3[] =>
    Array.from({ length: 2 ** level + 1 }, (_, at) => place([(at * terrain.cells) / 2 ** level, 0]))
  return (
    <Diagram main stretch description={labels.profilePicture} x={[-1, 1]} y={[-0.8, 0.65]} padding={[1, 1.5, 0, 1.5]}>
      <Overlay>
        <Path points={[[-1, -0.8], ...lineOf(probed.level), [1, -0.8]]} tone="normal" fill={0.2} width={0} />
        {Array.from({ length: Math.min(probed.level, 4) }, (_, level) => (
          <Path key={level} points={lineOf(level)} tone="muted" opacity={0.45} />
        ))}
        <Path points={lineOf(probed.level)} tone="normal" width={2.5} />
      </Overlay>
      <Construction terrain={terrain} probed={probed} />
    </Diagram>
  )
}
