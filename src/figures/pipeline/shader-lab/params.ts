import { param, type ParamsOf, type TextParam, type VectorParam } from '#core'
import { closestName, message, Problem, quote, suggesting } from '#i18n'
import type { Vec2, Vec3 } from '#math'
import { ROLES, type Role } from './binding/roles'
import eye from './shaders/eye.vert.glsl'
import phong from './shaders/phong.frag.glsl'

/** The picture's side in pixels. It is fixed, since derivatives and gl_FragCoord depend on it. */
export const SIZE = 480
/** From the eye to the model's centre, before any zoom. */
export const DISTANCE = 5
export const FRAMES_PER_SECOND = 20
const LONGEST_SHADER = 50_000

export type UniformValues = Record<string, number | boolean | number[]>

function checkUniforms(data: unknown): UniformValues {
  if (typeof data !== 'object' || data === null || Array.isArray(data))
    throw new Problem('badEntry', { where: 'uniforms', found: quote(data), expected: '{ "bands": 4 }' })
  for (const [name, value] of Object.entries(data)) {
    const numbers: unknown[] = [value].flat()
    if (typeof value !== 'boolean' && (!numbers.every(Number.isFinite) || numbers.length < 1 || numbers.length > 4))
      throw new Problem(
        message('badEntry', { where: name.slice(0, 80), found: quote(value), expected: '0.5 | true | [1, 0, 0]' }),
      )
  }
  return data as UniformValues
}

function checkBindings(data: unknown): Record<string, Role> {
  if (typeof data !== 'object' || data === null || Array.isArray(data))
    throw new Problem('badEntry', { where: 'bindings', found: quote(data), expected: '{ "TG": "modelMatrix" }' })
  for (const [name, role] of Object.entries(data)) {
    if (ROLES.includes(role as Role)) continue
    const closest = typeof role === 'string' ? closestName(role, ROLES) : undefined
    const expected = closest ? 'position | modelMatrix | lightPosition | …' : ROLES.join(' | ')
    throw new Problem(
      suggesting(message('badEntry', { where: name.slice(0, 80), found: quote(role), expected }), closest),
    )
  }
  return data as Record<string, Role>
}

function checkLength(source: string, name: string): void {
  if (source.length > LONGEST_SHADER)
    throw new Problem(
      message('badEntry', { where: `${name}.length`, found: source.length, expected: `≤ ${LONGEST_SHADER}` }),
    )
}

const shader = (source: string): TextParam =>
  param.text(source, { isCode: true, isEditedInView: true, check: checkLength })
const color = (...rgb: Vec3): VectorParam<Vec3> => param.vector(rgb, { min: 0, max: 1, isColor: true })

export const params = {
  vertexShader: shader(eye),
  fragmentShader: shader(phong),
  geometryShader: shader(''),
  model: param.model('knot'),
  modelUp: param.modelUp(),
  texture: param.texture('grid'),
  lightPosition: param.vector<Vec3>([-0.42, 0.45, -2.4]),
  lightAmbient: color(1, 1, 1),
  lightDiffuse: color(1, 1, 1),
  lightSpecular: color(1, 1, 1),
  matAmbient: color(0.24, 0.12, 0.1),
  matDiffuse: color(0.72, 0.36, 0.22),
  matSpecular: color(0.7, 0.7, 0.7),
  matShininess: param.number(120, { min: 0.01, max: 10_000, slider: [1, 200], step: 1 }),
  time: param.number(0, { min: 0, max: 1e6, slider: [0, 20], step: 0.05 }),
  pixel: param.vector<Vec2>([270, 200], { min: 0, max: SIZE - 1, integer: true }),
  uniforms: param.data<UniformValues>({}, checkUniforms),
  bindings: param.data<Record<string, Role>>({}, checkBindings),
  blending: param.choice('auto', ['auto', 'on', 'off']),
}

export type Params = ParamsOf<typeof params>
