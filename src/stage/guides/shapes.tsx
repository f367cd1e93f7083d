import { useMemo, type ReactElement } from 'react'
import { BufferGeometry, ConeGeometry, DoubleSide, Matrix4, Quaternion, Vector3 } from 'three'
import { vec3, type Point } from '../../math/vectors'
import { InFiber } from '../elements/InFiber'
import { useSamePoints, useToneColor } from './hooks'
import { Lines, type LineLook } from './Lines'
import type { Tone } from '../viewport/palette'

const UP = new Vector3(0, 1, 0)
/** Its tip is at the origin. */
const arrowHead = new ConeGeometry(0.36, 1, 16).translate(0, -0.5, 0)

interface FillProps {
  geometry: BufferGeometry
  matrix?: Matrix4
  tone: Tone
  opacity: number
  depthTest?: boolean
  renderOrder?: number
}

/** A shape in one unlit colour. */
function Fill({ geometry, matrix, tone, opacity, depthTest = true, renderOrder = 0 }: FillProps): ReactElement {
  const color = useToneColor(tone)
  return (
    <mesh {...{ geometry, matrix, renderOrder }} matrixAutoUpdate={false} frustumCulled={false} dispose={null}>
      <meshBasicMaterial
        {...{ color, opacity, depthTest }}
        transparent
        depthWrite={false}
        side={DoubleSide}
        forceSinglePass
      />
    </mesh>
  )
}

interface ArrowProps extends LineLook {
  from: Point
  to: Point
  /** The head's length in scene units: by default 0.18. */
  head?: number
}

export function Arrow({ from, to, head = 0.18, ...look }: ArrowProps): ReactElement | null {
  const tip = vec3(to)
  const shaft = vec3(to).sub(vec3(from))
  if (shaft.lengthSq() < 1e-12) return null
  const length = Math.min(head, shaft.length() / 2)
  const direction = shaft.normalize()
  return (
    <InFiber>
      <Lines points={[from, tip.clone().addScaledVector(direction, -0.9 * length)]} {...look} />
      <Fill
        geometry={arrowHead}
        matrix={new Matrix4().compose(
          tip,
          new Quaternion().setFromUnitVectors(UP, direction),
          new Vector3().setScalar(length),
        )}
        tone={look.tone ?? 'ink'}
        opacity={look.opacity ?? 1}
        depthTest={look.hidden !== 'shown'}
        renderOrder={2}
      />
    </InFiber>
  )
}

/** A translucent convex polygon. */
export function Polygon({
  points,
  tone,
  opacity = 0.15,
}: {
  points: Point[]
  tone: Tone
  opacity?: number
}): ReactElement | null {
  const fan = useSamePoints(points.slice(2).flatMap((point, index) => [points[0], points[index + 1], point].map(vec3)))
  const geometry = useMemo(() => new BufferGeometry().setFromPoints(fan.map(vec3)), [fan])
  if (fan.length === 0) return null
  return (
    <InFiber>
      <Fill geometry={geometry} tone={tone} opacity={opacity} />
    </InFiber>
  )
}
