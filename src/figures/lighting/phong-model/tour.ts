import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const closeOn = (height: number, zoom: number) => ({
  main: { azimuth: 0, elevation: 4, zoom, target: [0, height, 0] as Params['probe'] },
})
const CLOSE = closeOn(0.55, 1.25)
/** The light, the eye and P lie in one plane with the centre, so that the angles between the vectors can be read. */
const STAGED: Partial<Params> = {
  lightPosition: [-1.7, 1.52, 1.14],
  eyePosition: [1.7, 1.52, 1.14],
  probe: [-0.37, 0.74, 0.56],
}

export const tour: Tour<Params, Result> = {
  ambient: { params: { ...STAGED, term: 'ambient' }, orbits: closeOn(0, 1.6), shows: [] },
  diffuse: {
    params: { ...STAGED, term: 'diffuse', probe: [0, 0.8, 0.6] },
    orbits: CLOSE,
    isDone: ({ values }) => values.nDotL > 0.96,
  },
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
