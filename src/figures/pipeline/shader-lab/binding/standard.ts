import { ROLES, rolesFor, type Role } from './roles'
import type { Input } from './inputs'

export interface Binding extends Input {
  role: Role
  /**
   * Why it has that role: its standard `name`; `chosen` in `bindings`; `own`, by an initialiser or a given value; a
   * `guess`; a guess in `doubt`; or `none`, since nothing was found.
   */
  basis: 'name' | 'chosen' | 'own' | 'guess' | 'doubt' | 'none'
  /** No use can change its role. */
  isFixed?: boolean
  /** A light that is added to the surface's point, which only works with the model at the origin of eye space. */
  isAdded?: boolean
}

export interface Choices {
  bindings: Record<string, Role>
  /** The names that `uniforms` gives a value. */
  valued: string[]
  hasOwnTexture: boolean
}

const SHORT: Record<string, Role> = {
  model: 'modelMatrix',
  view: 'viewMatrix',
  projection: 'projectionMatrix',
  modelView: 'modelViewMatrix',
  mvp: 'modelViewProjectionMatrix',
  MVP: 'modelViewProjectionMatrix',
}
const STANDARD =
  /^(\w+Matrix(Inverse)?|(light|mat)(Ambient|Diffuse|Specular)|(light|camera|mouse)Position|boundingBox\w+|matShininess|time|viewport)$/

/** The role of a uniform that has one of the figure's own names, which no initialiser or slider overrides. */
export function standardRole(input: Input): Role | undefined {
  const { name, isAttribute } = input
  const isStandard = STANDARD.test(name) && !/^(light\w*|shadow)Matrix/.test(name)
  const role = Object.hasOwn(SHORT, name) ? SHORT[name] : isStandard ? ROLES.find((one) => one === name) : undefined
  return role && !isAttribute && rolesFor(input).includes(role) ? role : undefined
}

const ATTRIBUTES: Record<string, Role> = { vertex: 'position', normal: 'normal', texCoord: 'texCoord' }

/** For the figure's own shaders, which leave nothing to guess. */
export function standardBinding(input: Input): Binding {
  const role = input.isAttribute ? ATTRIBUTES[input.name] : input.type === 'sampler2D' ? 'texture' : standardRole(input)
  return role ? { ...input, role, basis: 'name' } : { ...input, role: 'own', basis: 'own' }
}
