import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const GROUND = { display: 'texture', repeat: 5, resolution: 180 } as const
const UNFILTERED = { ...GROUND, minFilter: 'LINEAR' } as const

export const tour: Tour<Params, Result> = {
  shimmer: { params: UNFILTERED, shows: ['player'], isDone: ({ params }) => params.travel > 0 },
  footprint: {
    params: { ...UNFILTERED, probe: [0.3, -0.43] },
    shows: ['inset'],
    isDone: ({ values }) => (values.rho ?? 0) > 64,
  },
  pyramid: {
    params: { ...GROUND, compare: true, probe: [0.5, 0.05] },
    shows: ['inset', 'player'],
    isDone: ({ params }) => params.travel > 0,
  },
  lambda: { params: { resolution: 180, probe: [0.4, 0.08] }, isDone: ({ values }) => values.levels.includes(5) },
  seams: {
    preset: 'nearest-level',
    params: { resolution: 180 },
    controls: ['minFilter'],
    isDone: ({ params }) => params.minFilter.endsWith('MIPMAP_LINEAR'),
  },
  anisotropy: {
    params: { ...GROUND, resolution: 360, probe: [0.42, 0.25] },
    controls: ['anisotropy'],
    isDone: ({ params }) => params.anisotropy >= 8,
  },
}
