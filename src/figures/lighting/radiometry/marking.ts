import type { Marking, Posed } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const ON_PATCH = ['flux', 'distance', 'tilt']

const spread = (name: 'intensity' | 'luminousIntensity') => ({
  halfSphere: ({ values }: Posed<Params, Result>) => 2 * values[name],
})

const received = (name: 'irradiance' | 'illuminance') => ({
  noCosine: ({ rerun }: Posed<Params, Result>) => rerun({ tilt: 0 })[name],
  notSquared: ({ params, values }: Posed<Params, Result>) => values[name] * params.distance,
})

export const marking: Marking<Params, Result> = {
  intensity: { needs: ['flux'], mistakes: spread('intensity') },
  irradiance: { needs: ON_PATCH, mistakes: received('irradiance') },
  radiance: { needs: ['flux', 'sourceRadius'] },
  solidAngle: { needs: ['area', 'distance', 'tilt'] },
  sourceSolidAngle: { needs: ['sourceRadius', 'distance'] },
  receivedFlux: { needs: [...ON_PATCH, 'area'] },
  efficacy: { needs: ['wavelength'] },
  luminousFlux: { needs: ['flux', 'efficacy'] },
  luminousIntensity: { needs: ['flux', 'efficacy'], mistakes: spread('luminousIntensity') },
  illuminance: { needs: [...ON_PATCH, 'efficacy'], mistakes: received('illuminance') },
  luminance: { needs: ['flux', 'sourceRadius', 'efficacy'] },
}
