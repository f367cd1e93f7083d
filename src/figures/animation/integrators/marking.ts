import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const needs = ['system', 'method', 'stiffness', 'damping', 'stepSize', 'stepCount', 'start', 'release']

/** The two differ only in which velocity moves the mass. */
const otherEuler = ({ method }: Params): Partial<Params> => ({
  method: method === 'explicit-euler' ? 'symplectic-euler' : 'explicit-euler',
})

export const marking: Marking<Params, Result> = {
  energyRatio: { needs },
  position: { needs, mistakes: { otherVelocity: ({ params, rerun }) => rerun(otherEuler(params)).position } },
  velocity: { needs },
  error: { needs },
}
