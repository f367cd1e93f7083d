import type { ReactElement } from 'react'
import { CylinderGeometry, Matrix4, Quaternion, TorusGeometry, Vector3 } from 'three'
import { part, type Part } from '#assets'
import { useFigure } from '#core'
import { scaled, vec3, withinHalfTurn, type Vec3 } from '#math'
import { Lines, TurnHandle, type Tone } from '#stage'
import type { definition } from './definition'
import { gimbalPoses, matrixOf } from './forms'

interface Ring {
  name: 'yaw' | 'pitch' | 'roll'
  tone: Tone
  color: string
  radius: number
  /** It turns on two pins along `axis`, and its plane also holds `across`, where the next ring's pins are. */
  axis: Vec3
  across: Vec3
}

const RINGS: Ring[] = [
  { name: 'yaw', tone: 'y', color: '#27a877', radius: 1.62, axis: [0, 1, 0], across: [0, 0, 1] },
  { name: 'pitch', tone: 'z', color: '#4a86ee', radius: 1.44, axis: [0, 0, 1], across: [1, 0, 0] },
  { name: 'roll', tone: 'x', color: '#e65f36', radius: 1.26, axis: [1, 0, 0], across: [0, 1, 0] },
]
const GAP = 0.18
const STEEL = '#8793a8'
const hoop = new TorusGeometry(1, 0.026, 8, 64)
const rod = new CylinderGeometry(1, 1, 1, 20)

/** The rings and their pins, the stand that holds the outer one, and the axle that fixes the object to the inner one. */
export function gimbalParts(angles: Vec3): Part[] {
  const poses = gimbalPoses(angles)
  const rodAlong = (axis: Vec3, middle: number, length: number, radius: number, pose = new Quaternion()): Matrix4 =>
    matrixOf(pose.clone().multiply(new Quaternion().setFromUnitVectors(new Vector3(0, 1, 0), vec3(axis))))
      .multiply(new Matrix4().makeTranslation(0, middle, 0))
      .scale(new Vector3(radius, length, radius))
  const rings = RINGS.flatMap(({ color, radius, axis, across }, index) => {
    const plane = new Matrix4().makeBasis(vec3(axis), vec3(across), vec3(axis).cross(vec3(across)))
    const pinAt = (side: number): Matrix4 => rodAlong(axis, side * (radius + GAP / 2), GAP + 0.1, 0.055, poses[index])
    return [
      part(hoop, color, matrixOf(poses[index]).multiply(plane).scale(new Vector3().setScalar(radius))),
      ...[-1, 1].map((side) => part(rod, color, pinAt(side))),
    ]
  })
  return [
    ...rings,
    part(rod, STEEL, rodAlong([1, 0, 0], 0, 2 * RINGS[2].radius, 0.016, poses[2])),
    part(rod, STEEL, rodAlong([0, 1, 0], -RINGS[0].radius - GAP - 0.04, 0.07, 0.45)),
  ]
}

/** Each ring's axis, and a handle on its rim. */
export function GimbalHandles({ angles }: { angles: Vec3 }): ReactElement[] {
  const { labels, set } = useFigure<typeof definition>()
  const poses = gimbalPoses(angles)
  return RINGS.flatMap(({ name, tone, radius, axis, across }, index) => {
    const placed = (point: Vec3): Vector3 => vec3(point).applyQuaternion(poses[index])
    const onRim = placed(scaled(across, 0.8 * radius)).addScaledVector(placed(axis), -0.6 * radius)
    return [
      <Lines
        key={tone}
        points={[-1.9, 1.9].map((end) => placed(scaled(axis, end)))}
        tone={tone}
        dashed
        hidden="gone"
      />,
      <TurnHandle
        key={name}
        name={labels[name]}
        tone={tone}
        side={index === 0 ? 'right' : 'left'}
        at={onRim}
        centre={[0, 0, 0]}
        axis={placed(axis)}
        angle={angles[index]}
        onTurn={(to) => set({ [name]: withinHalfTurn(to) })}
      />,
    ]
  })
}
