import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const CLOSE = { main: { azimuth: 0, elevation: 4, zoom: 1.35, target: [0, 0.42, 0] as Params['probe'] } }
/** The highlight faces the reader, and P starts well clear of it. */
const STAGED: Partial<Params> = {
  lightPosition: [-1.55, 1.35, 1.4],
  eyePosition: [1.4, 0.9, 2],
  probe: [0.25, 0.87, 0.42],
}

export const tour: Tour<Params, Result> = {
  ambient: { params: { ...STAGED, term: 'ambient' }, orbits: CLOSE, shows: [] },
  diffuse: { params: { ...STAGED, term: 'diffuse' }, orbits: CLOSE, isDone: ({ values }) => values.nDotL > 0.96 },
  specular: {
    params: { ...STAGED, term: 'specular', shininess: 6 },
    orbits: CLOSE,
    isDone: ({ values }) => values.nDotL > 0 && values.specularCosine > 0.95,
  },
  sum: {
    params: { ...STAGED, shininess: 6 },
    orbits: CLOSE,
    controls: ['shininess'],
    isDone: ({ params }) => params.shininess >= 40,
  },
  blinn: {
    params: { ...STAGED, shininess: 16, specularModel: 'blinn' },
    orbits: CLOSE,
    controls: ['specularModel'],
    isDone: ({ params }) => params.specularModel === 'phong',
  },
  'no-shadows': { params: { blocker: true }, shows: [], pointsAt: () => [1.25, -1, -0.5] },
}
