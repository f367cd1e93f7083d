import { toRows, type Rows, type Vec2 } from '#math'
import type { Matrix4 } from 'three'
import { armGraph, drawnBy, traverse } from './graph'
import { byFormula, ccdJoint, ccdStep, forearmOf, jacobianStep, jointsOf, missOf, reachOf, sumOf } from './kinematics'
import { isIterating, MOST_STEPS, type Params } from './params'

/** A solver stops when the hand is this near the target, as a share of the arm's length. */
export const NEAR_ENOUGH = 1e-4

/** The arm lies in the plane z = 0, so a 3 × 3 matrix says it all. */
export const planarRows = (matrix: Matrix4): Rows =>
  toRows(matrix)
    .toSpliced(2, 1)
    .map((row) => row.toSpliced(2, 1))

/** The poses that a method goes through, from the start. */
function posesTowards(
  target: Vec2,
  lengths: number[],
  start: number[],
  { method, elbow, damping }: Params,
): number[][] {
  if (method === 'formula') return [byFormula(lengths, start, target, elbow)]
  const poses = [start]
  for (let step = 0; step < MOST_STEPS; step++) {
    const pose = poses[step]
    if (Math.hypot(...missOf(lengths, pose, target)) < NEAR_ENOUGH * sumOf(lengths)) break
    const next =
      method === 'ccd'
        ? ccdStep(lengths, pose, target, ccdJoint(step, lengths.length))
        : jacobianStep(lengths, pose, target, damping)
    poses.push(next)
  }
  return poses
}

export function model(params: Params) {
  const { target, method } = params
  // The longer list decides, so that neither is ever cut short.
  const count = Math.max(params.lengths.length, params.angles.length)
  const lengths = Array.from({ length: count }, (_, link) => params.lengths[link] ?? 1)
  const start = lengths.map((_, link) => params.angles[link] ?? 0)

  const poses = target ? posesTowards(target, lengths, start, params) : [start]
  const stepsTaken = Math.min(params.stepCount, poses.length - 1)
  const jointAngles = poses[stepsTaken]
  const joints = jointsOf(lengths, jointAngles)
  const distances = target ? poses.map((pose) => Math.hypot(...missOf(lengths, pose, target))) : []
  const reach = reachOf(method === 'formula' ? [lengths[0], Math.hypot(...forearmOf(lengths, start))] : lengths)
  const isWithinReach = (radius: number): boolean => radius > reach[0] - 1e-9 && radius < reach[1] + 1e-9

  const root = armGraph(lengths, jointAngles)
  const visits = traverse(root)
  const traversal = isIterating(params) ? 0 : Math.min(params.traversal, visits.length)
  return {
    tip: joints.at(-1)!,
    joints,
    jointAngles,
    matrix: planarRows(drawnBy(visits)[count].toWorld),
    distance: target && distances[stepsTaken],
    reachable: !target || isWithinReach(Math.hypot(...target)),
    ...{ lengths, size: sumOf(lengths), reach, poses, stepsTaken, distances, root, visits, traversal },
    /** The step on show. With the whole arm in view, it is the one that draws the last link. */
    visit: visits[traversal > 0 ? traversal - 1 : count],
    otherElbow:
      target && method === 'formula' && byFormula(lengths, start, target, params.elbow === 'up' ? 'down' : 'up'),
  }
}

export type Result = ReturnType<typeof model>
