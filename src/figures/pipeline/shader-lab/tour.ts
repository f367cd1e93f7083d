import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'
import flat from './shaders/flat.frag.glsl'
import normal from './shaders/normal.frag.glsl'

/** Mirrored in the middle of the cube's front face, far from any vertex. */
const LIGHT: Params['lightPosition'] = [-0.41, -0.73, -4.02]
const SHINY_CUBE: Partial<Params> = { model: 'cube', lightPosition: LIGHT, matShininess: 40 }

const NUMBER = /[-+]?(\d+\.?\d*|\.\d+)/g

/** Whether the code is still `flat`, apart from spaces, comments and a number of its colour. */
function hasNewColor(source: string): boolean {
  const [before, after] = [flat, source].map((code) => {
    const [head, color = ''] = code.replace(/\/\/.*|\s/g, '').split('=vec4')
    return { frame: head + color.replace(NUMBER, '0'), numbers: color.match(NUMBER)?.map(Number).join() }
  })
  return after.frame === before.frame && after.numbers !== before.numbers
}

/** The line that each stop's words are about, by how it starts. */
export const MARKED_LINES: Record<string, string | undefined> = {
  'one-color': 'color =',
  normals: 'color =',
  'per-vertex': 'frontColor =',
  'per-fragment': 'fragColor =',
  toon: 'float shade =',
  waves: 'vec3 P =',
}

export const tour: Tour<Params, Result> = {
  'one-color': {
    params: { fragmentShader: flat, model: 'teapot' },
    shows: [],
    isDone: ({ params }) => hasNewColor(params.fragmentShader),
  },
  normals: { params: { fragmentShader: normal, model: 'teapot' }, shows: [] },
  'per-vertex': { preset: 'per-vertex', params: SHINY_CUBE, shows: [] },
  'per-fragment': {
    params: SHINY_CUBE,
    shows: [],
    isDone: ({
      params: {
        lightPosition: [x, y],
      },
    }) => Math.hypot(x - LIGHT[0], y - LIGHT[1]) > 0.15,
  },
  toon: { preset: 'toon', shows: [], isDone: ({ values }) => Number(values.uniformValues.bands) <= 2 },
  waves: { preset: 'waves', shows: ['player'], isDone: ({ params }) => params.time > 0 },
}
