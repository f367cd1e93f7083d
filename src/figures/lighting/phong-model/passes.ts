import { BoxGeometry, CylinderGeometry, Matrix4 } from 'three'
import { boundsOf, part, type Part } from '#assets'
import { mix, vec3 } from '#math'
import { CLEAR_COLOR_AND_DEPTH, draw, gl, surfaceProgram, type PassData } from '#stage'
import type { Result } from './model'
import type { Params } from './params'
import { attenuationFactors, lightsOf } from './phong'
import fragment from './phong.frag.glsl'

const program = surfaceProgram('phong', fragment)
const disc = new CylinderGeometry(2, 2, 0.1, 64)
const plate = new BoxGeometry(0.9, 0.9, 0.04)
const MATTE_GREY = { ka: [0.8, 0.79, 0.78], kd: [0.4, 0.39, 0.36], ks: [0, 0, 0] }

export const TERMS = ['ambient', 'diffuse', 'specular'] as const

type Look = Omit<Params, 'probe'>

function lit(parts: Part[], params: Look, term: Params['term']): PassData['commands'] {
  const lights = lightsOf({ ...params, lightCount: 3 })
  const uniforms = {
    ...params,
    usesHalfway: params.specularModel === 'blinn',
    lightPositions: lights.flatMap(({ position }) => position),
    lightColors: lights.flatMap(({ color }) => color),
    attenuation: attenuationFactors(params),
    shownTerms: TERMS.map((one) => Number(term === 'all' || term === one)),
    encodesSrgb: params.srgb,
  }
  return [CLEAR_COLOR_AND_DEPTH, gl.enable('DEPTH_TEST'), draw('scene', parts, program, uniforms)]
}

export function scenePasses(params: Params, { subject, point }: Result): PassData[] {
  const facingLight = new Matrix4().lookAt(vec3(params.lightPosition), vec3(point), vec3([0, 1, 0]))
  const props = [
    part(disc, undefined, { at: [0, boundsOf([subject]).min.y - 0.05, 0] }),
    ...(params.blocker
      ? [part(plate, undefined, facingLight.setPosition(...mix(point, params.lightPosition, 0.68)))]
      : []),
  ]
  return [
    {
      id: 'shade',
      commands: lit([subject, ...props.map((one) => ({ ...one, uniforms: MATTE_GREY }))], params, params.term),
    },
  ]
}

export const termPasses = (params: Look, subject: Part, term: Params['term']): PassData[] => [
  { id: term, commands: lit([subject], params, term) },
]
