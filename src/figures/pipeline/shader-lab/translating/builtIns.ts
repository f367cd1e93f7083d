// What other dialects of GLSL have built in, as the GLSL that would declare it.
import type { Stage } from './obstacles'
import { tokenize, type Token } from './Tokens'

const LOOKUPS = Object.entries({
  texture: 'texture2D textureCube',
  textureProj: 'texture2DProj',
  textureLod: 'texture2DLod textureCubeLod texture2DLodEXT textureCubeLodEXT',
  textureGrad: 'texture2DGradEXT',
  gl_FragDepth: 'gl_FragDepthEXT',
})

export const OLD_MACROS = [
  'gl_MaxLights 8',
  ...LOOKUPS.flatMap(([now, before]) => before.split(' ').map((name) => `${name} ${now}`)),
  'shadow2D(map, at) vec4(texture(map, at))',
  'shadow2DProj(map, at) vec4(textureProj(map, at))',
  'ftransform() (gl_ModelViewProjectionMatrix * gl_Vertex)',
]

/** NVIDIA's drivers take these from Cg, unless the shader has its own. */
export const CG_MACROS = { saturate: '(x) clamp(x, 0.0, 1.0)', lerp: '(a, b, t) mix(a, b, t)', frac: '(x) fract(x)' }

const MATERIAL = '{ vec4 emission, ambient, diffuse, specular; float shininess; }'
const PRODUCTS = '{ vec4 ambient, diffuse, specular; }'
const LIGHT = `{ vec4 ambient, diffuse, specular, position, halfVector; vec3 spotDirection; float spotExponent,
  spotCutoff, spotCosCutoff, constantAttenuation, linearAttenuation, quadraticAttenuation; }`

/** By pattern of name: a declaration, in which $ is the name. */
type Declarations = Record<string, string>

const EVERYWHERE: Declarations = {
  'gl_(ModelView|Projection|ModelViewProjection)Matrix(Inverse)?|gl_ModelViewMatrixInverseTranspose': 'uniform mat4 $',
  gl_NormalMatrix: 'uniform mat3 $',
  gl_TextureMatrix: 'uniform mat4 $[8]',
  gl_LightSource: `uniform struct $Parameters ${LIGHT} $[8]`,
  'gl_(Front|Back)Material': `uniform struct $Parameters ${MATERIAL} $`,
  'gl_(Front|Back)LightProduct': `uniform struct $s ${PRODUCTS} $[8]`,
  'gl_(Front|Back)LightModelProduct': 'uniform struct $s { vec4 sceneColor; } $',
  gl_LightModel: 'uniform struct $Parameters { vec4 ambient; } $',
  gl_Fog: 'uniform struct $Parameters { vec4 color; float density, start, end, scale; } $',
  gl_TexCoord: 'varying vec4 $[8]',
  'gl_Front(Secondary)?Color': 'varying vec4 $',
  gl_FogFragCoord: 'varying float $',
}

const BY_STAGE: Record<Stage, Declarations> = {
  vertex: {
    'gl_(Vertex|Color|SecondaryColor|MultiTexCoord\\d)': 'in vec4 $',
    gl_Normal: 'in vec3 $',
    'gl_(Back(Secondary)?Color|ClipVertex)': 'vec4 $',
  },
  geometry: { gl_in: 'in gl_PerVertex { vec4 gl_Position; float gl_PointSize; } $[]', gl_PrimitiveIDIn: 'int $' },
  fragment: { gl_FragColor: 'out vec4 $', gl_FragData: 'out vec4 $[8]' },
}

const SHADERTOY: Declarations = {
  iResolution: 'uniform vec3 $',
  'i(Time|GlobalTime|TimeDelta|FrameRate|SampleRate)': 'uniform float $',
  iFrame: 'uniform int $',
  'i(Mouse|Date)': 'uniform vec4 $',
  'iChannel[0-3]': 'uniform sampler2D $',
  iChannelResolution: 'uniform vec3 $[4]',
  iChannelTime: 'uniform float $[4]',
}

const SHADERTOY_MAIN = `void main() {
  mainImage(gl_FragColor, gl_FragCoord.xy);
  gl_FragColor.a = 1.0;
}`

/** Desktop GLSL lets a shader declare these again. With a layout that changes their meaning, so that is left to fail. */
function withoutRedeclarations(tokens: Token[]): Token[] {
  const startsOne = (at: number): boolean =>
    /^(in|out)$/.test(tokens[at]?.text) &&
    /^gl_(FragCoord|FrontFacing|PointCoord|FragDepth)$/.test(tokens[at + 2]?.text) &&
    tokens[at + 3]?.text === ';' &&
    tokens[at - 1]?.text !== ')'
  return tokens.filter((_, at) => ![0, 1, 2, 3].some((back) => startsOne(at - back)))
}

/** The tokens, after a declaration of each built-in that they use. Shadertoy's `mainImage` gets its `main`. */
export function withBuiltIns(written: Token[], stage: Stage): Token[] {
  const source = withoutRedeclarations(written)
  const has = (name: string): boolean => source.some(({ text }) => text === name)
  const isToy = stage === 'fragment' && has('mainImage')
  const tokens = isToy && !has('main') ? [...source, ...tokenize(SHADERTOY_MAIN, source.at(-1)!.line + 1)] : source
  if (stage === 'fragment')
    for (const token of tokens) token.text = token.text.replace(/^gl_(?=(Secondary)?Color$)/, 'gl_Front')

  const isDeclared = (name: string): boolean =>
    tokens.some(({ text }, at) => text === name && /^(float|int|vec\d|sampler\w+|gl_\w+)$/.test(tokens[at - 1]?.text))
  const names = [...new Set([...tokens.map(({ text }) => text), 'gl_in'])].filter((text) => /^(gl_|i[A-Z])/.test(text))
  const declarations = Object.entries({ ...EVERYWHERE, ...BY_STAGE[stage], ...(isToy && SHADERTOY) }).flatMap(
    ([pattern, declaration]) =>
      names
        .filter((name) => new RegExp(`^(${pattern})$`).test(name) && !isDeclared(name))
        .map((name) => `${declaration.replaceAll('$', name)}; `),
  )
  return [...tokenize(declarations.join('').replaceAll('\n', ''), 0), ...tokens]
}
