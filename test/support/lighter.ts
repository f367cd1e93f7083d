/** Less work for the slowest figures, in the checks that draw them many times. */
export const LIGHTER = {
  'lighting-studio': { model: 'cylinder', eyeLink: 'all' },
  'path-tracer': { samples: 2 },
  'photon-map': { photons: 2000 },
}

/** For checks of a solver's model alone, which run it once for each param. */
export const LIGHTEST = {
  acceleration: {},
  'path-tracer': { samples: 2 },
  'photon-map': { photons: 1000 },
  radiosity: { patches: 60 },
}
