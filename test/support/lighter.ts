/** Less work for the slowest figures, in the checks that draw them many times. */
export const LIGHTER = {
  'lighting-studio': { model: 'cylinder', eyeLink: 'all' },
  'path-tracer': { samples: 2 },
  'photon-map': { photons: 2000 },
}
