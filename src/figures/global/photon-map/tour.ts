import type { Tour } from '#core'
import type { Vec2 } from '#math'
import type { model } from './model'
import { LANDED, type Params } from './params'

const FEW = { photons: 4000 }
/** In the image, from −1 to 1. */
const UNDER_GLASS: Vec2 = [0.39, -0.8]

const gatheredWithin = (radius: number): Partial<Params> => ({
  ...FEW,
  directLight: 'photons',
  radius,
  causticRadius: radius,
})

export const tour: Tour<Params, Awaited<ReturnType<typeof model>>> = {
  shadow: { preset: 'ray-tracing', params: FEW, step: 1, shows: [], pointsAt: () => UNDER_GLASS },
  flight: {
    preset: 'photons',
    params: { photons: 1000, flight: 14 },
    orbits: { main: { azimuth: 20, elevation: 12, zoom: 1.04 } },
    pointsAt: () => [0, 1.99, 0],
    controls: ['flight'],
    shows: [],
    isDone: ({ params }) => params.flight === LANDED,
  },
  map: { preset: 'photons', params: FEW, shows: ['numbers'], pointsAt: () => [0.5, 0, 0.28] },
  gather: {
    params: { ...gatheredWithin(0.38), photons: 2000, pixel: [160, 190] },
    pointsAt: () => UNDER_GLASS,
    isDone: ({ values }) => (values.gathered[1]?.count ?? 0) >= 20,
  },
  noise: {
    params: gatheredWithin(0.05),
    controls: ['radius'],
    shows: [],
    isDone: ({ params }) => params.radius >= 0.2,
  },
  blur: {
    params: { ...gatheredWithin(0.3), count: 25 },
    controls: ['gather'],
    shows: [],
    pointsAt: () => UNDER_GLASS,
    isDone: ({ params }) => params.gather === 'count',
  },
  together: { params: { radius: 0.15 }, shows: [] },
}
