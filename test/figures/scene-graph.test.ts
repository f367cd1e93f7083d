import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { armGraph, traverse } from '../../src/figures/animation/scene-graph/graph'
import { jacobianOf, jointsOf } from '../../src/figures/animation/scene-graph/kinematics'
import { expectClose } from '../support/close.ts'

const at = (params) => compute('scene-graph', params)
const LONG = { lengths: [1.5, 1, 0.8, 0.5], angles: [20, 75, -130, 40] }

describe('scene-graph', () => {
  test('lengths 2, 1 at 30°, 60° reach (√3, 2)', async () => {
    const { tip, matrix } = await at({ lengths: [2, 1], angles: [30, 60] })
    expectClose(tip, [Math.sqrt(3), 2])
    expectClose(matrix, [0, -1, Math.sqrt(3), 1, 0, 1, 0, 0, 1])
  })

  test('either list may be given alone, and the longer decides', async () => {
    expectClose((await at({ angles: [0, 90, 90] })).tip, [1, 1.5])
    expect((await at({ lengths: [1, 1, 1, 1] })).jointAngles).toEqual([70, -65, 0, 0])
    await expect(at({ lengths: [1] })).rejects.toThrow('lengths')
  })

  test('the stack’s products agree with the sum of sines and cosines, and every push is popped', async () => {
    const { joints } = await at(LONG)
    const visits = traverse(armGraph(LONG.lengths, LONG.angles))
    expect(visits.map(({ stack }) => stack.length)).toEqual([1, 2, 3, 4, 5, 6, 5, 6, 5, 4, 3, 2, 1, 0])
    for (const step of [5, 7])
      expectClose(
        visits[step].stack.slice(1).map(({ toWorld }) => toWorld.elements.slice(12, 14)),
        joints,
      )
  })

  test('the formula finds both elbows, for a longer arm too', async () => {
    const arm = { lengths: [2, 1], target: [Math.sqrt(3), 2] }
    expectClose((await at({ ...arm, elbow: 'down' })).jointAngles, [30, 60])
    expectClose((await at({ ...arm, elbow: 'up' })).jointAngles, [68.2132, -60], 1e-4)
    for (const elbow of ['up', 'down']) expectClose((await at({ ...LONG, elbow, target: [-1, 1] })).tip, [-1, 1])
  })

  test.each(['formula', 'ccd', 'jacobian'])('%s arrives, or else comes as near as it can', async (method) => {
    for (const target of [
      [2, 1],
      [-1.5, 2],
      [0.5, -2],
    ])
      expectClose((await at({ method, target })).tip, target, 1e-3)
    const far = await at({ method, target: [3, 4] })
    expect(far.reachable).toBe(false)
    expectClose(far.tip, [2.1, 2.8], 1e-3)
    const near = await at({ method, target: [0.2, 0] })
    expect(near.reachable).toBe(false)
    expectClose(near.distance, 0.3, 1e-2)
  })

  test('the Jacobian is the derivative of the hand', () => {
    const tipWith = (joint, by) => jointsOf(LONG.lengths, LONG.angles.with(joint, LONG.angles[joint] + by)).at(-1)
    jacobianOf(jointsOf(LONG.lengths, LONG.angles)).forEach((column, joint) => {
      const slope = [0, 1].map((axis) => (tipWith(joint, 0.01)[axis] - tipWith(joint, -0.01)[axis]) / 0.02)
      expectClose(
        column,
        slope.map((one) => (one * 180) / Math.PI),
        1e-6,
      )
    })
  })
})
