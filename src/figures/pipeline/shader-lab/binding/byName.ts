// What an input's name and type suggest. Courses write in English, Catalan and Spanish.
import { rolesFor, TRANSFORMS, type Role } from './roles'
import type { Input } from './inputs'

/** In lower case, without digits, separators or a prefix such as `u_`. */
export const bare = (name: string): string =>
  name
    .replace(/^(gl|u|uni|a|in|g|s|f|v|m|i)_|^(u|a|in|g|s|f|v|i)(?=[A-Z][A-Za-z])/, '')
    .replace(/[\d_.]/g, '')
    .toLowerCase()

type Table<T> = [RegExp, T][]
const lookUp = <T>(table: Table<T>, text: string): T | undefined => table.find(([pattern]) => pattern.test(text))?.[1]

/** Tried in order, so that `vertexNormal` is a normal. */
const ATTRIBUTES: Table<Role> = [
  [/bi_?(tan|norm)/i, 'bitangent'],
  [/tang|(^|_|^[av])tan$/i, 'tangent'],
  [/norm|(^|_|^[av])(nor|nrm)$/i, 'normal'],
  [/colou?r|(^|_|^[av])col$/i, 'color'],
  [/uv|(?<!ver)tex|^(a_?|in_?|v)?st$/i, 'texCoord'],
  [/pos|vert(ex|ice)?$/i, 'position'],
]

const IMAGES: Table<Role> = [
  [/shadow|ombra|sombra/, 'shadowMap'],
  [/brdf/, 'brdfMap'],
  [/norm|bump/, 'normalMap'],
  [/height|depth|disp|parallax/, 'heightMap'],
  [/spec|gloss|rough/, 'specularMap'],
  [/noise|random/, 'noiseMap'],
  [/^(ss)?ao|occlusion/, 'one'],
  [/metal|emiss/, 'zero'],
]

const NUMBERS: Table<Role> = [
  [/delta|^dt$/, 'timeStep'],
  [/^(elapsed|current|global|total|channel|app|the)?(time|temps|tiempo|seconds)(s|ins?ec\w*|elapsed)?$|^t$/, 'time'],
  [/^frame(count|number|index)?$/, 'frame'],
  [
    /^(n|num|nr|number|count|total|length|size)\w*(light|llum|luce|lamp)|(light|llum)s?(count|num|length|size)|^n(um)?l$/,
    'lightCount',
  ],
  [/shin|gloss|spec\w*(exp|pow)|(^|material)(ns|beta)$|brill/, 'matShininess'],
  [/^z?near(plane|z|clip)?$/, 'near'],
  [/^z?far(plane|z|clip)?$/, 'far'],
]

const PIXELS: Table<Role> = [
  [/texel(size|step|width|height|offset)?$|^pixel(size|step)$|(inv|rcp)\w*(size|resol|screen|viewport)/, 'texelSize'],
  [/(tex|channel|image)\w*(resolution|size)/, 'textureSize'],
  [/resol|viewport|^res$|(screen|window|canvas)(size|dim|width|height)/, 'viewport'],
  [/mouse/, 'mousePosition'],
]

export const transformWith = (model: boolean, view: boolean, projection: boolean): Role | undefined =>
  projection
    ? TRANSFORMS[view ? (model ? 5 : 4) : 2]
    : view
      ? TRANSFORMS[model ? 3 : 1]
      : model
        ? TRANSFORMS[0]
        : undefined

function matrixRole(path: string): Role | undefined {
  const name = bare(path.replace(/3x3|4x4/, '')).replace(/matri(x|u|z|ces)|mtx|^mat|mat$/g, '')
  const isInverse = /inv/.test(name)
  if (/norm|^n[m]?$/.test(name) || (isInverse && /transp/.test(name)))
    return /world|model/.test(name) && !/view/.test(name) ? 'normalMatrixWorld' : 'normalMatrix'
  if (/bias/.test(name)) return 'shadowMatrix'
  if (/light|shadow|depth/.test(name)) {
    if (/view/.test(name) !== /proj/.test(name)) return /view/.test(name) ? 'lightViewMatrix' : 'lightProjectionMatrix'
    return 'lightMatrix'
  }
  if (/^tex|uv|bone|joint/.test(name)) return 'identity'
  const letters = /^u?([mwvp]{1,4})$/.exec(name.replace(/inv(erse)?/, '').replace(/^([vp])m$/, '$1'))?.[1] ?? ''
  const model = /model|world|obj|^tg|instance/.test(name) || /[mw]/.test(letters)
  const projection = /proj|persp|clip|ortho/.test(name) || letters.includes('p')
  const view =
    /view|vista|cam|eye|^mv/.test(name.replace(/(view|cam|camera|eye)to/, '')) ||
    letters.includes('v') ||
    (model && projection)
  const role = transformWith(model, view, projection)
  return role && isInverse ? (`${role}Inverse` as Role) : role
}

const LIGHT = /light|llum|luz|luces|lamp|focus|foco|sun|^l(pos|amb|diff|spec|dir|col|[ads]$)|^i[ads]$/
const TERMS: Table<'Ambient' | 'Diffuse' | 'Specular'> = [
  [/amb|^[kilm]a$|scenecolor/, 'Ambient'],
  [/diff|difus|albedo|^[kilm]d$/, 'Diffuse'],
  [/spec|^[kilm]s$/, 'Specular'],
]

export const isOfLight = ({ path, holder }: Input): boolean =>
  LIGHT.test(bare(path)) || /light|llum|\b(pos|dir|i[ads]\b)/i.test(holder)

function vectorRole(input: Input): Role | undefined {
  const name = bare(input.path)
  const last = bare(
    input.path
      .split('.')
      .at(-1)!
      .replace(/(?<=\w\w)_[a-z]$/, ''),
  )
  const isLight =
    isOfLight(input) && !/^(cam|eye|view)\w*\./.test(input.path) && !/sphere|box|plane/i.test(input.holder)
  const term = lookUp(TERMS, last)
  if (/emiss|^ke$|^date$/.test(last)) return 'zero'
  if (term && /prod/.test(name)) return `${term.toLowerCase()}Product` as Role
  if (term)
    return (isLight && !/^mat|^k/.test(last)) || /global|scene|intens/.test(name) ? `light${term}` : `mat${term}`
  if (isLight && /global/.test(last)) return 'lightAmbient'
  if (isLight && /half/.test(last)) return 'halfVector'
  if (isLight && /invdir|tolight|reverse|vec/.test(last)) return 'toLight'
  if (isLight && /col|intens|radiance|power/.test(last)) return 'lightDiffuse'
  if (isLight && /pos|loc|coord/.test(last)) return 'lightPosition'
  if (isLight && /dir(?!ectional)/.test(last)) return 'lightDirection'
  if (/(view(er)?|cam(era)?|eye|obs(erver|ervador)?)(world)?(pos|loc|$)|^pos(cam|obs|eye)/.test(name))
    return 'cameraPosition'
  if (/^cam(era)?(right|up)/.test(name)) return /right/.test(name) ? 'cameraRight' : 'cameraUp'
  if (/(box|bounds?)(min|max)/.test(name)) return /min/.test(name) ? 'boundingBoxMin' : 'boundingBoxMax'
  if (/^(obj(ect)?|base|our|my|surface|mat(erial)?|model|mesh|u|in|frag|solid|text|sprite|fill)*col(ou?r)?$/.test(name))
    return 'matDiffuse'
  return undefined
}

export function roleByName(input: Input): Role | undefined {
  const { path, type, isAttribute } = input
  const name = bare(path)
  const asVector = vectorRole(input)
  const candidates = [
    isAttribute && !lookUp(TERMS, name) && lookUp(ATTRIBUTES, path),
    type === 'samplerCube' &&
      (/shadow|depth/.test(name) ? 'one' : /irradiance/.test(name) ? 'irradianceMap' : 'environmentMap'),
    type === 'sampler2DShadow' && 'shadowMap',
    type === 'sampler2D' && lookUp(IMAGES, name),
    type.startsWith('mat') && matrixRole(path),
    lookUp(PIXELS, name),
    // UPC's name for the side of the image that an earlier pass drew.
    path === 'SIZE' && 'viewport',
    input.name !== path && /^(ssao)?(samples|kernel)/.test(name) && type === 'vec3' && 'sampleKernel',
    !/spot/.test(name) && lookUp(NUMBERS, name),
    type.startsWith('vec') && asVector,
    isAttribute && lookUp(ATTRIBUTES, path),
  ]
  const possible = rolesFor(input)
  return candidates.find((role): role is Role => possible.includes(role as Role))
}

/** Where a slider starts if its name says what it is for. */
const STARTS: Table<number[]> = [
  [/coscutoff/, [-1]],
  [/spotcutoff/, [180]],
  [/outer(cut|cone|angle)/, [0.94]],
  [/cutoff|inner(cone|angle)|^cos\w*angle/, [0.97]],
  [/^(constant|kc)|attenuationconstant/, [1]],
  [/^(linear|quadratic|k[lq]$)|attenuation(linear|quadratic)/, [0.02]],
  // Courses disagree on which of the three comes first.
  [/coef|att?enua|^abc$/, [0.25]],
  [/^(light)?(type|tipus|tipo)|metal|spotexponent/, [0]],
  [/opacity|^alpha$|^ao$|exposure|intensity|enabled/, [1]],
  [/^(inver|rever|flip|debug|disable|wire)/, [0]],
  [/iter(ation)?s?$/, [50]],
  [/^(eta|refract\w*ratio)$/, [0.66]],
  [/^ior$|refract\w*index/, [1.5]],
  [/^pointsize$/, [4]],
  [/gamma/, [2.2]],
  [/rough/, [0.4]],
  [/heightscale/, [0.03]],
  [/bias/, [0.005]],
  [/amb|^ka$/, [0.2]],
  [/diff|^kd$/, [0.8]],
  [/spec|^ks$/, [0.5]],
  [/^(frame|sample)rate/, [20]],
  [/tangent/, [1, 0, 0, 0]],
  [/normal$/, [0, 0, 1, 0]],
  [/offset|translat|pos(ition)?$|cent(er|re)$/, [0]],
  [/(scale|size)$/, [1]],
]

/** For members of a light, which should reach the model. */
const LIGHT_STARTS: Table<number[]> = [[/^(radius|range|maxdist\w*)$/, [10]]]

export function startByName(input: Input): number[] | undefined {
  const name = bare(input.path.split('.').at(-1)!)
  return (isOfLight(input) ? lookUp(LIGHT_STARTS, name) : undefined) ?? lookUp(STARTS, name)
}
