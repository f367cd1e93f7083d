import type { Quaternion } from 'three'
import { sweep, toRows, type Vec3, type Vec4 } from '#math'
import { BLENDS, endOf, onGimbals, type Pose } from './blend'
import { fromAxisAngle, nearerTo, toAxisAngle, toEuler, turnBetween } from './forms'
import { isOnGimbals, type Params } from './params'

export const PATH_STEPS = 120

const angleBetween = (from: Quaternion, to: Quaternion): number => toAxisAngle(turnBetween(from, to))[3]

export function model(params: Params) {
  const { method, shortestPath, t } = params
  const start = fromAxisAngle(params.from)
  const end = endOf(start, fromAxisAngle(params.to), shortestPath)
  const blendBy = (name: Params['method']): ((t: number) => Pose) => BLENDS[name](start, end, shortestPath)

  /** Only a blend of quaternions knows which way round it has come, and so can pass 180°. */
  function turnedTo({ rotation, gimbals }: Pose): number | null {
    return rotation && angleBetween(start, gimbals ? nearerTo(start, rotation) : rotation)
  }
  const pose = isOnGimbals(params) ? onGimbals([params.yaw, params.pitch, params.roll]) : blendBy(method)(t)
  const path = sweep([0, 1], PATH_STEPS, blendBy(method))
  const rotations = path.map(({ rotation }) => rotation).filter((one) => one !== null)
  const { rotation, matrix } = pose
  return {
    quaternion: rotation && (rotation.toArray().map((one) => one + 0) as Vec4),
    angle: turnedTo(pose),
    axis: rotation && (toAxisAngle(rotation).slice(0, 3) as Vec3),
    eulerAngles: pose.gimbals ?? (rotation && toEuler(rotation)),
    matrix: toRows(matrix)
      .slice(0, 3)
      .map((row) => row.slice(0, 3)),
    determinant: matrix.determinant(),
    pathAngle: rotations
      .slice(1)
      .reduce((sum, next, index) => sum + angleBetween(rotations[index], nearerTo(rotations[index], next)), 0),
    /** The one axis and angle that lead from the first pose to the last. */
    turn: toAxisAngle(turnBetween(start, end)),
    ...{ start, end, pose, path, blendBy, turnedTo },
  }
}

export type Result = ReturnType<typeof model>
