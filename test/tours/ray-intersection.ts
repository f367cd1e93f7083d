import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'

const along = ({ origin, direction }, t) => origin.map((start, axis) => start + t * direction[axis])

export const stops = {
  ray: {
    holds: ({ params, values }) => expect(Math.hypot(...along(params, values.t))).toBeCloseTo(params.radius),
    task: (figure) => figure.dragTo('Ray direction', along(figure.params, 0.3)),
  },
  quadratic: {
    holds({ params, values }) {
      const exit = values.t + Math.sqrt(values.discriminant) / Math.hypot(...params.direction) ** 2
      expect(Math.hypot(...along(params, exit)), 'the second root is the way out').toBeCloseTo(params.radius)
    },
    task: (figure) => figure.drag('Ray direction', 0, -35),
  },
  behind: {
    holds: ({ values }) => expect(values.outcome).toBe('inside'),
    task: (figure) => figure.dragTo('Ray origin', [1.6, 0.2, -0.2]),
  },
  parallel: {
    holds: ({ values }) => expect(values.outcome).toBe('parallel'),
    task: (figure) => figure.drag('Ray direction', 0, 25),
  },
  triangle: {
    holds({
      params: {
        triangle: [a, b, c],
      },
      values: {
        barycentric: [, u, v],
        point,
      },
    }) {
      expectClose(
        point,
        a.map((start, axis) => start + u * (b[axis] - start) + v * (c[axis] - start)),
        1e-9,
      )
    },
    task: (figure) => figure.drag('Ray direction', -10, -22),
  },
  slabs: {
    holds({
      params,
      values: {
        interval: [near, far],
      },
    }) {
      const isInBox = (t) => along(params, t).every((at, axis) => at > params.box[0][axis] && at < params.box[1][axis])
      expect([near - 0.01, near + 0.01, far - 0.01, far + 0.01].map(isInBox)).toEqual([false, true, true, false])
    },
    task: (figure) => figure.drag('Ray direction', -10, -35),
  },
}
