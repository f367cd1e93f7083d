import { expect } from 'vitest'
import { userEvent } from 'vitest/browser'

async function colorAt(figure, point) {
  const image = await figure.pixels()
  return image.at(...image.pixelOf(point))
}

async function stepUntil(figure, isDone) {
  for (let steps = 0; steps < 30 && !isDone(figure.values); steps++) await figure.click('Forward')
}

export const stops = {
  bleeding: {
    async holds(figure) {
      const [red, green] = await colorAt(figure, [-0.64, 0.6, -0.22])
      expect(red).toBeGreaterThan(1.5 * green)
    },
  },
  patches: {
    holds: ({ root, values }) =>
      expect(root.querySelector('.gfx-headline').textContent).toMatch(`unknowns: ${values.formFactors.length}`),
  },
  'form-factors': {
    async holds(figure) {
      const blueness = async (point) => colorAt(figure, point).then(([red, , blue]) => blue - red)
      expect(await blueness([-1, 0.45, 0.5]), 'near').toBeGreaterThan((await blueness([1, 1.5, 0.5])) + 50)
      expect(Math.abs(await blueness([-0.15, 1.5, -1])), 'hidden').toBeLessThan(5)
    },
    task: (figure) => figure.dragTo('Patch i', [0.7, 2, 0.3]),
  },
  sweeps: {
    holds: ({ values }) => expect(values.radiosity, 'the ceiling').toEqual([0, 0, 0]),
    async task(figure) {
      await stepUntil(figure, ({ residual }) => residual < 0.05)
      expect(figure.values.radiosity[0]).toBeGreaterThan(0.2)
    },
  },
  shooting: {
    async holds(figure) {
      expect(figure.values.iterations).toBe(4)
      expect((await colorAt(figure, [0.3, 1.2, -1]))[0], 'the back wall').toBeGreaterThan(60)
    },
    task: (figure) => stepUntil(figure, ({ radiosity }) => radiosity[0] > 0.01),
  },
  'coarse-mesh': {
    holds: ({ values }) => expect(values.patchCount).toBeLessThanOrEqual(100),
    async task(figure) {
      const inShadow = [0.78, 0, 0.55]
      const [smeared] = await colorAt(figure, inShadow)
      await figure.operate('patches', 800)
      expect((await colorAt(figure, inShadow))[0]).toBeLessThan(smeared)
    },
  },
  'any-view': {
    holds: ({ values }) => expect(values.residual).toBeLessThan(0.01),
    async task(figure) {
      const onWall = [-0.5, 1.6, -1]
      const [before] = await colorAt(figure, onWall)
      figure.root.querySelector('[data-main] canvas').focus()
      await userEvent.keyboard('{ArrowRight>5/}')
      await figure.ref.current.settled()
      expect(Math.abs((await colorAt(figure, onWall))[0] - before)).toBeLessThan(3)
    },
  },
}
