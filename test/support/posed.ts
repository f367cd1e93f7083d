import { compute } from '../../src/catalog'
import { setupFromProps } from '../../src/core/state/setup'
import { definitions } from '../../src/figures/list'

/** A few students' versions of a figure's exercise: the params of each, with the values that the model finds. */
export function posedCases(id, count = 12) {
  const definition = definitions.find((one) => one.id === id)
  const [exercise] = Object.keys(definition.exercises)
  return Promise.all(
    Array.from({ length: count }, async (_, seed) => ({
      params: setupFromProps(definition, { exercise, seed }).params,
      values: await compute(id, { exercise, seed }),
    })),
  )
}
