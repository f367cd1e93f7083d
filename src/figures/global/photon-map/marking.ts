import type { Marking, Posed } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const TRACE = ['photons', 'maxBounces']
const GATHER = [...TRACE, 'pixel', 'gather', 'count', 'radius', 'causticRadius']

/** Photons that have not bounced are all as white as the lamps, so their count alone gives the estimate. */
const isCounted = ({ maxBounces, gather, scene }: Params): boolean =>
  maxBounces === 0 &&
  gather === 'radius' &&
  !scene.lights?.length &&
  scene.objects.every(({ emission }) => !emission || new Set(emission).size === 1)

/** Three standard errors of a count of independent arrivals. */
const countError = (count: number): number => 3 * Math.sqrt(Math.max(count, 1))

/** Each photon gives its power or keeps it, so its deviation is at most half that power. */
const powerError = ({ params, values }: Posed<Params, Result>): number =>
  1.5 * values.photonPower * Math.sqrt(params.photons)

function irradianceError({ params, values: { gathered, photonPower } }: Posed<Params, Result>): number {
  if (isCounted(params)) return 0
  return Math.hypot(
    ...gathered.map(({ count, radius }) => (countError(count) * photonPower) / (Math.PI * radius ** 2 || 1)),
  )
}

export const marking: Marking<Params, Result> = {
  emittedPower: {
    needs: ['scene'],
    kind: 'color',
    mistakes: { noPi: ({ values }) => values.emittedPower.map((one) => one / Math.PI) },
  },
  absorbedPower: { needs: TRACE, kind: 'color', error: powerError },
  escapedPower: { needs: TRACE, kind: 'color', error: powerError },
  photonPower: { needs: ['emittedPower', 'photons'], mistakes: { noPi: ({ values }) => values.photonPower / Math.PI } },
  storedCount: { needs: TRACE, error: ({ values }) => countError(values.storedCount) },
  point: { needs: ['pixel'], kind: 'point' },
  gathered: { needs: GATHER },
  gatheredCount: { needs: GATHER, error: ({ values }) => countError(values.gatheredCount) },
  irradiance: {
    needs: (params) => (isCounted(params) ? ['photonPower', 'gatheredCount', 'radius'] : GATHER),
    kind: 'color',
    error: irradianceError,
    mistakes: {
      noArea: ({ params, values }) => values.irradiance?.map((one) => one * Math.PI * params.radius ** 2),
      squareArea: ({ values }) => values.irradiance?.map((one) => one * Math.PI),
    },
  },
}
