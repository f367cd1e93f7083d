import { useMemo, type ReactElement } from 'react'
import { BufferGeometry, Color, ConeGeometry, DoubleSide, Quaternion, SRGBColorSpace, Vector3 } from 'three'
import { vec3, type Point } from '../math/vectors'
import { usePalette } from './host'
import { Lines, type LineLook } from './Lines'
import type { Tone } from './palette'

const UP = new Vector3(0, 1, 0)
/** Its tip is at the origin. */
const arrowHead = new ConeGeometry(0.36, 1, 16).translate(0, -0.5, 0)

function useColor(tone: Tone): Color {
  const srgb = usePalette()[tone]
  return useMemo(() => new Color().setRGB(...srgb, SRGBColorSpace), [srgb])
}

interface ArrowProps extends LineLook {
  from: Point
  to: Point
  /** The head's length in scene units: by default 0.18. */
  head?: number
}

export function Arrow({ from, to, head = 0.18, ...look }: ArrowProps): ReactElement | null {
  const color = useColor(look.tone ?? 'ink')
  const tip = vec3(to)
  const shaft = vec3(to).sub(vec3(from))
  if (shaft.lengthSq() < 1e-12) return null
  const length = Math.min(head, shaft.length() / 2)
  const direction = shaft.normalize()
  return (
    <>
      <Lines points={[from, tip.clone().addScaledVector(direction, -0.9 * length)]} {...look} />
      <mesh
        geometry={arrowHead}
        position={tip}
        quaternion={new Quaternion().setFromUnitVectors(UP, direction)}
        scale={length}
        renderOrder={2}
      >
        <meshBasicMaterial
          color={color}
          transparent
          opacity={look.opacity ?? 1}
          depthTest={look.hidden !== 'shown'}
          depthWrite={false}
          side={DoubleSide}
          forceSinglePass
        />
      </mesh>
    </>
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
  const color = useColor(tone)
  if (points.length < 3) return null
  const fan = points.slice(2).flatMap((point, index) => [points[0], points[index + 1], point])
  return (
    <mesh geometry={new BufferGeometry().setFromPoints(fan.map(vec3))} frustumCulled={false}>
      <meshBasicMaterial
        color={color}
        transparent
        opacity={opacity}
        depthWrite={false}
        side={DoubleSide}
        forceSinglePass
      />
    </mesh>
  )
}
