import { scaled } from '../../math/triples'
import { chancesOf, type Lamp } from '../cpu/lamps'
import { BOX, SPHERE, STRIDE, type PackedScene } from '../cpu/tracer'
import type { RayMaterial } from '../scene/surfaces'

// Writes a scene as GLSL. With its numbers as constants, and zero terms left out, a wall costs what it would by hand.

/** By kind of surface, as shapes.glsl names their tests. */
const SHAPE_NAMES = ['sphere', 'square', 'box', 'triangle']

const float = (value: number): string => `${Number(value.toPrecision(7))}`.replace(/^-?\d+$/, '$&.0')
const vector = (values: ArrayLike<number>): string => `vec${values.length}(${Array.from(values, float).join(', ')})`
const glslFunction = (head: string, body: string[]): string => [`${head} {`, ...body].join('\n  ') + '\n}\n'

/** row · (name, w) */
function product(row: Float64Array, name: string, w: 0 | 1): string {
  const largest = Math.max(...row.subarray(0, 3).map(Math.abs))
  const terms = [...'xyz'].flatMap((axis, index) =>
    Math.abs(row[index]) <= 1e-9 * largest
      ? []
      : [`${float(row[index])} * ${name}.${axis}`.replace(/^(-?)1\.0 \* /, '$1')],
  )
  if (w && Math.abs(row[3]) > 1e-9) terms.push(float(row[3]))
  return terms.join(' + ').replaceAll('+ -', '- ') || '0.0'
}

const inOwnSpace = (rows: Float64Array[], name: string, w: 0 | 1): string =>
  `vec3(${rows.map((row) => product(row, name, w)).join(', ')})`

/** One surface as GLSL: the name and the text of its test, and its normal as an expression in the point p. */
function shapeCode({ kinds, shapes }: PackedScene, surface: number): { name: string; test: string; normal: string } {
  const kind = kinds[surface]
  const name = `${SHAPE_NAMES[kind]}${surface}`
  const head = `float ${name}(Ray ray)`
  const rows = [0, 4, 8].map((row) => shapes.subarray(surface * STRIDE + row, surface * STRIDE + row + 4))
  const axes = rows.map((row) => row.subarray(0, 3))
  if (kind === SPHERE) {
    const centre = vector(axes[0])
    const radius = float(rows[0][3])
    const test = glslFunction(head, [`return sphereDistance(ray, ${centre}, ${radius});`])
    return { name, test, normal: `(p - ${centre}) / ${radius}` }
  }
  const test = glslFunction(head, [
    'vec3 o = ray.origin, d = ray.direction;',
    `vec3 ownOrigin = ${inOwnSpace(rows, 'o', 1)};`,
    `vec3 ownDirection = ${inOwnSpace(rows, 'd', 0)};`,
    `return ${SHAPE_NAMES[kind]}Distance(Ray(ownOrigin, ownDirection));`,
  ])
  if (kind !== BOX) return { name, test, normal: vector(axes[2]) }
  const units = axes.map((axis) => vector(axis.map((value) => value / Math.hypot(...axis))))
  return { name, test, normal: `mat3(${units.join(', ')}) * boxNormal(${inOwnSpace(rows, 'p', 1)})` }
}

function materialCode({ color, checker, checkerSize, emission, kd, kr, kt, ior, ks, shininess }: RayMaterial): string {
  const [even, odd] = [color, checker].map(vector)
  const paint = even === odd ? even : `checkered(p, outward, ${float(checkerSize)}, ${even}, ${odd})`
  return `Material(${paint}, ${vector(emission)}, ${[kd, kr, kt, ior, ks, shininess].map(float).join(', ')})`
}

/** A function's body, which returns the value of `surface`. Surfaces with the same value share a line. */
function bySurface(type: string, name: string, values: string[], ifEmpty: string): string[] {
  const [first = ifEmpty, ...others] = new Set(values)
  const condition = (value: string): string =>
    values.flatMap((own, surface) => (own === value ? [`surface == ${surface}`] : [])).join(' || ')
  return [
    `${type} ${name} = ${first};`,
    ...others.map((value) => `if (${condition(value)}) ${name} = ${value};`),
    `return ${name};`,
  ]
}

/** Fills in the functions that scene.glsl declares. */
export function sceneCode(scene: PackedScene): string {
  const shapes = scene.materials.map((_, surface) => shapeCode(scene, surface))
  const normals = shapes.map(({ normal }) => normal)
  return [
    '// This scene, written out. First, the distance along a ray to each of its surfaces.',
    ...shapes.map(({ test }) => test),
    glslFunction('Hit nearestHit(Ray ray)', [
      'Hit hit = Hit(MISS, NOTHING);',
      ...shapes.map(({ name }, surface) => `keepNearer(hit, ${name}(ray), ${surface});`),
      'return hit;',
    ]),
    '// A wall with the whole scene before it can cast no shadow, and is left out.',
    glslFunction('bool isBlocked(Ray ray, float reach)', [
      'float nearest = MISS;',
      ...Array.from(scene.blockers, (surface) => `nearest = min(nearest, ${shapes[surface].name}(ray));`),
      'return nearest < reach;',
    ]),
    glslFunction('vec3 outwardNormal(int surface, vec3 p)', bySurface('vec3', 'normal', normals, 'vec3(0.0)')),
    '// color, emission, kd, kr, kt, ior, ks, shininess',
    glslFunction(
      'Material materialAt(int surface, vec3 p, vec3 outward)',
      bySurface(
        'Material',
        'material',
        scene.materials.map(materialCode),
        'Material(vec3(0.0), vec3(0.0), 0.0, 0.0, 0.0, 1.0, 0.0, 1.0)',
      ),
    ),
  ].join('\n')
}

/** Fills in the function that lamps.glsl declares. u.x first chooses the lamp, and is then stretched to be used again. */
export function lampCode(lamps: Lamp[]): string {
  const chances = chancesOf(lamps)
  let before = 0
  const choices = lamps.map((lamp, index) => {
    const u = lamps.length > 1 ? `vec2((u.x - ${float(before)}) / ${float(chances[index])}, u.y)` : 'u'
    const shape = 'normal' in lamp ? [lamp.edgeU, lamp.edgeV, lamp.normal].map(vector).join(', ') : float(lamp.radius)
    const strength = vector(scaled(lamp.strength, 1 / chances[index]))
    before += chances[index]
    const condition = index < lamps.length - 1 ? `if (u.x < ${float(before)}) ` : ''
    return `${condition}return ${lamp.shape}Lamp(${u}, ${vector(lamp.origin)}, ${shape}, ${strength});`
  })
  const dark = 'return pointLamp(u, vec3(0.0), 0.0, vec3(0.0));'
  return glslFunction('LampSample sampleLamps(vec2 u)', lamps.length > 0 ? choices : [dark])
}
