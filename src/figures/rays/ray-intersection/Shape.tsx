import type { ReactElement } from 'react'
import { useFigure } from '#core'
import {
  aboutAxis,
  acrossNormal,
  clipPolygon,
  dot3,
  lengthOf,
  minus,
  mix,
  plus,
  scaled,
  tripleAt,
  unit,
  vec3,
  type Vec3,
  type Vec4,
} from '#math'
import { useProjection, type Tone } from '#stage'
import { Path } from '#ui'
import type { definition } from './definition'
import { inPlane } from './model'

export const SLAB_TONES = ['x', 'y', 'z'] as const

/** A square of the plane around the point nearest the world's origin. */
function squareOf(plane: Vec4, half: number): Vec3[] {
  const length = lengthOf(tripleAt(plane, 0))
  if (length === 0) return []
  const normal = unit(tripleAt(plane, 0))
  const { right, up } = acrossNormal(vec3(normal))
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([x, y]) => plus(plus(scaled(normal, -plane[3] / length), right.toArray(), x * half), up.toArray(), y * half))
}

/** Each plane's square, cut by all the other planes. */
const facesOf = (planes: Vec4[], half: number): Vec3[][] =>
  planes.map((plane) =>
    planes
      .filter((other) => other !== plane)
      .reduce(
        (face, other) => clipPolygon(face, (corner) => -dot3(tripleAt(other, 0), corner) - other[3], mix),
        squareOf(plane, half),
      ),
  )

function boxPlanes([first, second]: Vec3[]): Vec4[] {
  return [0, 1, 2].flatMap((axis) =>
    [-1, 1].map(
      (sign) =>
        [
          ...[0, 1, 2].map((other) => (other === axis ? sign : 0)),
          -Math.max(sign * first[axis], sign * second[axis]),
        ] as Vec4,
    ),
  )
}

const circle = (centre: Vec3, axis: Vec3, cosine: number, radius: number): Vec3[] =>
  Array.from({ length: 64 }, (_, index) => plus(centre, aboutAxis(axis, cosine, index / 64), radius))

function Face({ points, tone = 'normal', isBack }: { points: Vec3[]; tone?: Tone; isBack?: boolean }): ReactElement {
  return (
    <Path points={points} join="loop" tone={tone} width={isBack ? 1.5 : 2} opacity={isBack ? 0.35 : 1} fill={0.13} />
  )
}

/** See-through, so that the ray shows inside it. The slab or the plane of the step on show has its own colour. */
export function Shape(): ReactElement {
  const { params, stepIndex } = useFigure<typeof definition>()
  const { shape, center, radius } = params
  const eye = useProjection().camera.position.toArray()
  if (shape === 'sphere') {
    const toEye = minus(eye, center)
    const parallels = [-0.7, 0, 0.7].map((cosine) => circle(center, [0, 1, 0], cosine, radius))
    return (
      <>
        <Face points={circle(center, unit(toEye), Math.min(1, radius / lengthOf(toEye)), radius)} />
        {[...parallels, circle(center, [1, 0, 0], 0, radius), circle(center, [0, 0, 1], 0, radius)].map(
          (points, index) => (
            <Path key={index} points={points} join="loop" tone="normal" opacity={0.25} />
          ),
        )}
      </>
    )
  }
  if (shape === 'segment') return <Path points={params.segment} tone="normal" width={4} />
  if (shape === 'plane') return <Face points={squareOf(params.plane, 1.7)} />
  if (shape === 'triangle') return <Face points={params.triangle} />
  if (shape === 'polygon') return <Face points={params.polygon.map(inPlane)} />

  const planes = shape === 'box' ? boxPlanes(params.box) : params.planes
  const reach = 4 * Math.max(1, ...planes.map((plane) => Math.abs(plane[3]) / (lengthOf(tripleAt(plane, 0)) || 1)))
  const isCurrent = (index: number): boolean => (shape === 'box' ? index >> 1 : index) === stepIndex
  const tone = shape === 'box' ? SLAB_TONES[stepIndex] : 'reflected'
  return (
    <>
      {planes.map(
        (plane, index) =>
          isCurrent(index) && (
            <Path key={index} points={squareOf(plane, 1.45)} join="loop" tone={tone} opacity={0.55} fill={0.1} dashed />
          ),
      )}
      {facesOf(planes, reach).map((face, index) => (
        <Face
          key={index}
          points={face}
          tone={isCurrent(index) ? tone : 'muted'}
          isBack={dot3(tripleAt(planes[index], 0), eye) + planes[index][3] < 0}
        />
      ))}
    </>
  )
}
