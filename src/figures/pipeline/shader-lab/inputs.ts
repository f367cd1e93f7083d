// What the figure offers to a shader, under the names that courses and tutorials use.

/** Tried in order, so that `vertexNormal` is a normal. */
const ATTRIBUTES = {
  normal: /(?<!bi)norm/i,
  color: /colou?r/i,
  uv: /uv|(?<!ver)tex|^(a_?|in_?|v)?st$/i,
  position: /pos|vert(ex|ice)?$/i,
}

export type AttributeName = keyof typeof ATTRIBUTES

export const attributeFor = (name: string): AttributeName | undefined =>
  (Object.keys(ATTRIBUTES) as AttributeName[]).find((attribute) => ATTRIBUTES[attribute].test(name))

const MATRICES = [
  'modelMatrix',
  'viewMatrix',
  'projectionMatrix',
  'modelViewMatrix',
  'viewProjectionMatrix',
  'modelViewProjectionMatrix',
]
const VECTORS = [
  'lightPosition',
  'lightAmbient',
  'lightDiffuse',
  'lightSpecular',
  'matAmbient',
  'matDiffuse',
  'matSpecular',
]

/** The types that each may be declared with. */
export const SUPPLIED = new Map<string, string[]>([
  ...MATRICES.flatMap((name) => [name, `${name}Inverse`]).map((name): [string, string[]] => [name, ['mat4']]),
  ...VECTORS.map((name): [string, string[]] => [name, ['vec4', 'vec3']]),
  ...Object.entries({
    ...{ normalMatrix: ['mat3'], cameraPosition: ['vec3'], boundingBoxMin: ['vec3'], boundingBoxMax: ['vec3'] },
    ...{ matShininess: ['float'], time: ['float'], viewport: ['vec2'], mousePosition: ['vec2'] },
  }),
])

const ALIASES = new Map(
  Object.entries({
    model: 'modelMatrix',
    view: 'viewMatrix',
    projection: 'projectionMatrix',
    modelView: 'modelViewMatrix',
    mvp: 'modelViewProjectionMatrix',
    MVP: 'modelViewProjectionMatrix',
  }),
)

export const suppliedName = (name: string): string => ALIASES.get(name) ?? name

/** The types that get sliders. */
export const ADJUSTABLE = /^(bool|u?int|float|[iu]?vec[234])$/
