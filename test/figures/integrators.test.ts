import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { net } from '../../src/figures/animation/integrators/net'
import { expectClose } from '../support/close.ts'

const at = (params) => compute('integrators', params)

describe('integrators', () => {
  test('each Euler step multiplies or divides the energy by 1 + k·h²', async () => {
    const params = { stiffness: 1, damping: 0, stepSize: 0.1, stepCount: 100 }
    expectClose((await at({ ...params, method: 'explicit-euler' })).energyRatio, 2.704814, 1e-6)
    expectClose((await at({ ...params, method: 'implicit-euler' })).energyRatio, 0.369711, 1e-6)
    expectClose((await at({ stiffness: 4, stepSize: 0.5, stepCount: 30 })).energyRatio, 2 ** 30, 1e-3)
  })

  test.each([
    ['explicit-euler', 1],
    ['symplectic-euler', 1],
    ['implicit-euler', 1],
    ['verlet', 2],
    ['rk4', 4],
  ])('%s has order %d, with light and heavy damping', async (method, order) => {
    for (const damping of [0, 0.7, 2 * Math.SQRT2, 5]) {
      const errorAt = async (stepCount) =>
        (await at({ method, damping, stiffness: 2, stepCount, stepSize: 1.3 / stepCount })).error
      expectClose(Math.log2((await errorAt(100)) / (await errorAt(200))), order, 0.1, `damping ${damping}`)
    }
  })

  test('the exact motion is a cosine', async () =>
    expectClose(
      (await at({ method: 'rk4', stiffness: 4, start: 3, stepSize: 0.001, stepCount: 1000 })).position,
      3 * Math.cos(2),
    ))

  test('symplectic Euler is stable up to h·ω = 2, and no further', async () => {
    const energyAt = async (stepSize) =>
      (await at({ method: 'symplectic-euler', stepSize, stepCount: 2000 })).energyRatio
    expect(await energyAt(1.99)).toBeLessThan(400)
    expect(await energyAt(2.01)).toBeNull()
  })

  test.each(['chain', 'cloth'])(
    'a %s keeps its energy with short steps, and only implicit Euler survives long ones',
    async (system) => {
      expectClose((await at({ system, method: 'rk4', stepSize: 0.02, stepCount: 300 })).energyRatio, 1, 1e-4)
      expect((await at({ system, method: 'verlet', stepSize: 0.5 })).energyRatio).toBeNull()
      expect((await at({ system, method: 'implicit-euler', stepSize: 0.5 })).energyRatio).toBeLessThan(1)
    },
  )

  test('a stretched cloth’s Jacobian is the slope of its accelerations', () => {
    const cloth = net({ system: 'cloth', stiffness: 2, damping: 0, release: 30 })
    const x = cloth.start.x.map((one, index) => 1.2 * one + 0.03 * Math.sin(index))
    const move = x.map((_, index) => Math.cos(3 * index))
    const [before, after] = [-1e-6, 1e-6].map((h) => cloth.acceleration(x.map((one, index) => one + h * move[index])))
    expectClose(
      cloth.responseAt(x)(move),
      after.map((one, index) => (one - before[index]) / 2e-6),
      1e-4,
    )
  })

  test('too many steps of a cloth are refused', () =>
    expect(at({ system: 'cloth', stepCount: 601 })).rejects.toThrow('at most 600 steps'))
})
