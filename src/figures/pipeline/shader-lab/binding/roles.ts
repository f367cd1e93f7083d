// What the figure can give to a shader's input. These ids are public: `bindings` takes them.

export const ATTRIBUTE_ROLES = [
  'position',
  'normal',
  'color',
  'texCoord',
  'tangent',
  'bitangent',
  'screenCorner',
  'spriteCorner',
] as const

export const TRANSFORMS = [
  'modelMatrix',
  'viewMatrix',
  'projectionMatrix',
  'modelViewMatrix',
  'viewProjectionMatrix',
  'modelViewProjectionMatrix',
] as const

const MATRIX_ROLES = [
  ...TRANSFORMS,
  ...TRANSFORMS.map((name) => `${name}Inverse` as const),
  ...([
    'normalMatrix',
    'normalMatrixWorld',
    'lightViewMatrix',
    'lightProjectionMatrix',
    'lightMatrix',
    'shadowMatrix',
    'identity',
  ] as const),
]

// prettier-ignore
const VECTOR_ROLES = [
  'lightPosition', 'lightPositionWorld', 'lightDirection', 'lightDirectionWorld', 'toLight', 'toLightWorld', 'halfVector',
  'lightAmbient', 'lightDiffuse', 'lightSpecular', 'matAmbient', 'matDiffuse', 'matSpecular',
  'ambientProduct', 'diffuseProduct', 'specularProduct', 'cameraPosition', 'cameraPositionEye',
  'cameraRight', 'cameraUp', 'boundingBoxMin', 'boundingBoxMax', 'sampleKernel',
] as const
const PIXEL_ROLES = ['viewport', 'mousePosition', 'textureSize', 'texelSize'] as const
const NUMBER_ROLES = ['matShininess', 'time', 'timeStep', 'frame', 'lightCount', 'near', 'far'] as const
const IMAGE_ROLES = ['texture', 'otherTexture', 'normalMap', 'heightMap', 'specularMap', 'noiseMap', 'brdfMap'] as const
// prettier-ignore
export const SCENE_ROLES = [
  'sceneColor', 'sceneDepth', 'sceneHighlights', 'sceneAlbedo',
  'scenePosition', 'scenePositionWorld', 'sceneNormal', 'sceneNormalWorld',
] as const

export const ROLES = [
  ...ATTRIBUTE_ROLES,
  ...MATRIX_ROLES,
  ...VECTOR_ROLES,
  ...PIXEL_ROLES,
  ...NUMBER_ROLES,
  ...IMAGE_ROLES,
  ...SCENE_ROLES,
  ...(['shadowMap', 'environmentMap', 'irradianceMap', 'zero', 'one', 'own'] as const),
]

export type Role = (typeof ROLES)[number]

/** The types that get sliders. */
export const ADJUSTABLE = /^(bool|u?int|float|[biu]?vec[234])$/

const BY_TYPE: [RegExp, readonly Role[]][] = [
  [/^mat[34]$/, MATRIX_ROLES],
  [/^mat[234](x[234])?$/, ['identity', 'own']],
  [/^vec[34]$/, VECTOR_ROLES],
  [/^[iu]?vec[234]$/, PIXEL_ROLES],
  [/^(float|u?int)$/, [...NUMBER_ROLES, 'viewport', 'texelSize']],
  [/^sampler2D$/, [...IMAGE_ROLES, ...SCENE_ROLES]],
  [/^sampler2D(Shadow)?$/, ['shadowMap']],
  [/^samplerCube$/, ['environmentMap', 'irradianceMap']],
  [/^sampler(2D|Cube)$/, ['zero', 'one']],
  [ADJUSTABLE, ['zero', 'one', 'own']],
]

/** The roles that an input of this type can take. */
export function rolesFor({ type, isAttribute }: { type: string; isAttribute: boolean }): Role[] {
  const perVertex = isAttribute && /^vec[234]$/.test(type) ? ATTRIBUTE_ROLES : []
  return [...new Set([...perVertex, ...BY_TYPE.flatMap(([types, roles]) => (types.test(type) ? roles : []))])]
}

export const isPerVertex = (role: Role): boolean => (ATTRIBUTE_ROLES as readonly Role[]).includes(role)
