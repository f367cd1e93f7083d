import { useLayoutEffect, useMemo, useState, type ReactElement } from 'react'
import { GreaterDepth, LessEqualDepth, SRGBColorSpace, type Camera } from 'three'
import { LineMaterial } from 'three/addons/lines/LineMaterial.js'
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js'
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js'
import type { Vec2 } from '../../math/tuples'
import { vec3, type Point } from '../../math/vectors'
import { usePalette } from '../viewport/owner'
import type { Tone } from '../viewport/palette'
import { Guide } from '../elements/Scene'

export interface LineLook {
  tone?: Tone
  /** In CSS pixels: by default 2, and never under 1.5. */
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

function createLine(): LineSegments2 {
  const line = new LineSegments2(undefined, new LineMaterial({ transparent: true, depthWrite: false }))
  // Always compiled with dashes, so that all lines share one program; a solid line has no gap.
  line.material.dashed = true
  line.frustumCulled = false
  line.renderOrder = 1
  Object.assign(line, {
    onBeforeRender: (_renderer: unknown, _scene: unknown, camera: Camera) => {
      line.material.resolution.set(...(camera.userData.layoutSize as Vec2))
      const dash = 0.008 * Math.max(camera.position.length(), 3)
      line.material.dashSize = dash
      line.material.gapSize = line.userData.dashed ? dash * 0.8 : 0
    },
  })
  return line
}

function Stroke(props: LineLook & { geometry: LineSegmentsGeometry; behind?: boolean }): ReactElement {
  const { geometry, tone = 'ink', width = 2, opacity = 1, dashed, hidden, behind } = props
  const color = usePalette()[tone]
  const [line] = useState(createLine)
  useLayoutEffect(() => {
    line.geometry = geometry
    line.computeLineDistances()
  }, [line, geometry])
  useLayoutEffect(() => {
    line.userData.dashed = dashed
    line.material.color.setRGB(...color, SRGBColorSpace)
    line.material.setValues({
      linewidth: Math.max(1.5, width),
      opacity: behind ? opacity * 0.3 : opacity,
      depthTest: hidden !== 'shown',
      depthFunc: behind ? GreaterDepth : LessEqualDepth,
    })
  })
  return <Guide object={line} />
}

/** Anti-aliased lines of constant width on screen, for a `<Scene>`. */
export function Lines({ points, join = 'pairs', hidden = 'faint', ...look }: LinesProps): ReactElement | null {
  const pairs = toPairs(points, join).map(vec3)
  // A segment of no length has no direction to be widened across.
  const kept = pairs.filter((point, index) => point.distanceToSquared(pairs[index ^ 1] ?? point) > 1e-14)
  const key = kept.flatMap((point) => point.toArray()).join()
  const geometry = useMemo(() => key && new LineSegmentsGeometry().setPositions(key.split(',').map(Number)), [key])
  if (!geometry) return null
  return (
    <>
      <Stroke {...look} geometry={geometry} hidden={hidden} />
      {hidden === 'faint' && <Stroke {...look} geometry={geometry} behind />}
    </>
  )
}
