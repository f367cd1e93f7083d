// Angles are in degrees, anticlockwise, each from the link before.
import { clamp, degrees, dot, radians, withinHalfTurn, type Vec2 } from '#math'
import type { Params } from './params'

/** The Jacobian holds only for small moves, so one step aims at most this share of the arm's length. */
const LONGEST_MOVE = 0.15

const towards = (from: Vec2, to: Vec2): Vec2 => [to[0] - from[0], to[1] - from[1]]
const headingOf = ([x, y]: Vec2): number => degrees(Math.atan2(y, x))
export const sumOf = (numbers: number[]): number => numbers.reduce((sum, one) => sum + one, 0)

/** Forward kinematics: every joint from the shoulder at the origin, and last the hand. */
export function jointsOf(lengths: number[], angles: number[]): Vec2[] {
  const joints: Vec2[] = [[0, 0]]
  let heading = 0
  lengths.forEach((length, link) => {
    heading += radians(angles[link])
    const [x, y] = joints[link]
    joints.push([x + length * Math.cos(heading), y + length * Math.sin(heading)])
  })
  return joints
}

export const missOf = (lengths: number[], angles: number[], target: Vec2): Vec2 =>
  towards(jointsOf(lengths, angles).at(-1)!, target)

/** The nearest to the shoulder and the furthest that the hand can be. */
export function reachOf(lengths: number[]): Vec2 {
  return [Math.max(0, 2 * Math.max(...lengths) - sumOf(lengths)), sumOf(lengths)]
}

/** All that lies beyond the elbow as one stiff piece, in the second link's frame. */
export const forearmOf = (lengths: number[], angles: number[]): Vec2 =>
  jointsOf(lengths.slice(1), [0, ...angles.slice(2)]).at(-1)!

/** The law of cosines gives the elbow, and the shoulder then aims. Out of reach, the clamp gives the nearest pose. */
export function byFormula(lengths: number[], angles: number[], target: Vec2, elbow: Params['elbow']): number[] {
  const forearm = forearmOf(lengths, angles)
  const upper = lengths[0]
  const lower = Math.hypot(...forearm)
  const cosine = (dot(target, target) - upper ** 2 - lower ** 2) / (2 * upper * lower || 1)
  const bend = (elbow === 'up' ? -1 : 1) * Math.acos(clamp(cosine, -1, 1))
  const shoulder = headingOf(target) - headingOf([upper + lower * Math.cos(bend), lower * Math.sin(bend)])
  return [withinHalfTurn(shoulder), withinHalfTurn(degrees(bend) - headingOf(forearm)), ...angles.slice(2)]
}

/** Cyclic coordinate descent takes the joints in turn, from the hand inwards. */
export const ccdJoint = (step: number, count: number): number => count - 1 - (step % count)

/** Turns one joint until the hand is on the line from it to the target. */
export function ccdStep(lengths: number[], angles: number[], target: Vec2, joint: number): number[] {
  const joints = jointsOf(lengths, angles)
  const turn = headingOf(towards(joints[joint], target)) - headingOf(towards(joints[joint], joints.at(-1)!))
  return angles.with(joint, withinHalfTurn(angles[joint] + turn))
}

/** A column for each joint: the hand's velocity per radian, square to the line from that joint. */
export function jacobianOf(joints: Vec2[]): Vec2[] {
  const [handX, handY] = joints.at(-1)!
  return joints.slice(0, -1).map(([x, y]) => [y - handY, handX - x])
}

/** Damped least squares: Δθ = Jᵀ (J Jᵀ + λ² I)⁻¹ e. With no damping it is the pseudo-inverse. */
export function jacobianStep(lengths: number[], angles: number[], target: Vec2, damping: number): number[] {
  const size = sumOf(lengths)
  const miss = missOf(lengths, angles, target)
  const [moveX, moveY] = miss.map((one) => one * Math.min(1, (LONGEST_MOVE * size) / Math.hypot(...miss)))
  const columns = jacobianOf(jointsOf(lengths, angles))
  const [rowX, rowY] = [0, 1].map((axis) => columns.map((column) => column[axis]))
  // The tiny term lets an exactly straight arm be solved.
  const lambdaSquared = (damping ** 2 + 1e-12) * size ** 2
  const xx = dot(rowX, rowX) + lambdaSquared
  const xy = dot(rowX, rowY)
  const yy = dot(rowY, rowY) + lambdaSquared
  const pull = [yy * moveX - xy * moveY, xx * moveY - xy * moveX].map((one) => one / (xx * yy - xy ** 2))
  return angles.map((angle, joint) => withinHalfTurn(angle + degrees(dot(columns[joint], pull))))
}
