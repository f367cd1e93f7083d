import type { Marking, Posed } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const ROW = ['patches', 'probe']
const SOLVER = ['patches', 'solver', 'tolerance', 'stepByStep', 'iteration']

const isPair = ({ patches, scene }: Params): boolean =>
  patches <= 2 && scene.objects.length === 2 && !scene.lights?.length

/** For two equal grey patches: the probed one's B after each sweep of Jacobi's method. */
function afterSweeps({ params, values }: Posed<Params, Result>, sweeps: number): number[] | undefined {
  const { patch, emissions, reflectances, rowSum } = values
  if (!isPair(params) || patch === null || sweeps < 0) return undefined
  let both = emissions
  for (let done = 0; done < sweeps; done++)
    both = both.map((_, own, before) => emissions[own] + reflectances[own] * rowSum * before[1 - own])
  return Array<number>(3).fill(both[patch])
}

export const marking: Marking<Params, Result> = {
  patchCount: { needs: ['patches'] },
  patch: { needs: ROW, kind: 'count' },
  formFactors: { needs: ROW },
  rowSum: { needs: ROW },
  emissions: { needs: ['scene'] },
  reflectances: { needs: ['scene'] },
  radiosity: {
    needs: (params) => [...(isPair(params) ? ['emissions', 'reflectances', 'rowSum', 'patch'] : ['probe']), ...SOLVER],
    kind: 'color',
    mistakes: {
      sweepShort: (posed) => afterSweeps(posed, posed.values.iterations - 1),
      newValues: (posed) =>
        posed.params.solver === 'jacobi'
          ? afterSweeps(posed, 2 * posed.values.iterations - 1 + (posed.values.patch ?? 0))
          : undefined,
      converged: (posed) => afterSweeps(posed, 200),
    },
  },
  iterations: { needs: SOLVER, kind: 'count' },
  residual: { needs: SOLVER },
  objectRadiance: { needs: SOLVER },
}
