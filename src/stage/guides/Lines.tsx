import { Line } from '@react-three/drei/core/Line.js'
import { useThree } from '@react-three/fiber'
import type { ReactElement } from 'react'
import { GreaterDepth, LessEqualDepth, type ShaderMaterial } from 'three'
import type { Vec3 } from '../../math/tuples'
import { vec3, type Point } from '../../math/vectors'
import { InFiber } from '../elements/InFiber'
import type { Tone } from '../viewport/palette'
import { useProjection } from '../viewport/viewportContext'
import { useSamePoints, useToneColor } from './hooks'

export interface LineLook {
  tone?: Tone
  /** In CSS pixels at the smallest type: by default 2, and never under 1.5. */
  width?: number
  opacity?: number
  dashed?: boolean
  /** What becomes of stretches behind a surface: `faint` by default. */
  hidden?: 'faint' | 'gone' | 'shown'
}

interface LinesProps extends LineLook {
  points: Point[]
  /** `pairs` (the default) joins points two by two. */
  join?: 'pairs' | 'strip' | 'loop'
}

function toPairs(points: Point[], join: LinesProps['join']): Point[] {
  if (join === 'pairs') return points
  const ends = join === 'loop' ? [...points.slice(1), points[0]] : points.slice(1)
  return points.length < 2 ? [] : ends.flatMap((end, index) => [points[index], end])
}

/** drei frees the material whenever the points change, so a drag would compile its shader in every frame. */
function keepMaterial(line: { material: ShaderMaterial } | null): void {
  if (!line) return
  line.material.dispose = () => {}
  // It would define this only as it compiles, and so be compiled twice.
  line.material.defines.USE_LINE_COLOR_ALPHA = '1'
}

function Stroke(props: LineLook & { points: Vec3[]; behind?: boolean }): ReactElement {
  const { points, tone = 'ink', width = 2, opacity = 1, dashed, hidden, behind } = props
  const color = useToneColor(tone)
  const dpr = useThree(({ viewport }) => viewport.dpr)
  const { scale } = useProjection()
  const dash = useThree(({ camera }) => 0.008 * Math.max(camera.position.length(), 3))
  return (
    <Line
      ref={keepMaterial}
      segments
      points={points}
      color={color}
      lineWidth={Math.max(1.5, width) * dpr * scale}
      // Always compiled with dashes, so that all lines share one program; a solid line has no gap.
      dashed
      dashSize={dash}
      gapSize={dashed ? dash * 0.8 : 0}
      transparent
      opacity={behind ? opacity * 0.3 : opacity}
      depthWrite={false}
      depthTest={hidden !== 'shown'}
      depthFunc={behind ? GreaterDepth : LessEqualDepth}
      frustumCulled={false}
      renderOrder={1}
    />
  )
}

/** Anti-aliased lines of constant width on screen, drawn after a viewport's passes. */
export function Lines({ points, join = 'pairs', hidden = 'faint', ...look }: LinesProps): ReactElement | null {
  const pairs = toPairs(points, join).map(vec3)
  // A segment of no length has no direction to be widened across.
  const kept = useSamePoints(pairs.filter((point, index) => point.distanceToSquared(pairs[index ^ 1] ?? point) > 1e-14))
  if (kept.length === 0) return null
  return (
    <InFiber>
      <Stroke {...look} points={kept} hidden={hidden} />
      {hidden === 'faint' && <Stroke {...look} points={kept} behind />}
    </InFiber>
  )
}
