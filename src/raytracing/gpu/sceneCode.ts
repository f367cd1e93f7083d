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

/** The GLSL function that gives the distance to a surface. */
export const testName = ({ kinds }: PackedScene, surface: number): string => `${SHAPE_NAMES[kinds[surface]]}${surface}`

/** One surface as GLSL: the name and the text of its test, and its normal as an expression in the point p. */
function shapeCode(scene: PackedScene, surface: number): { name: string; test: string; normal: string } {
  const kind = scene.kinds[surface]
  const name = testName(scene, surface)
  const head = `float ${name}(vec3 o, vec3 d)`
  const rows = [0, 4, 8].map((row) => scene.shapes.subarray(surface * STRIDE + row, surface * STRIDE + row + 4))
  const axes = rows.map((row) => row.subarray(0, 3))
  if (kind === SPHERE) {
    const centre = vector(axes[0])
    const radius = float(rows[0][3])
    const test = glslFunction(head, [`return sphereDistance(o, d, ${centre}, ${radius});`])
    return { name, test, normal: `(p - ${centre}) / ${radius}` }
  }
  const test = glslFunction(head, [
    `vec3 ownOrigin = ${inOwnSpace(rows, 'o', 1)};`,
    `vec3 ownDirection = ${inOwnSpace(rows, 'd', 0)};`,
    `return ${SHAPE_NAMES[kind]}Distance(ownOrigin, ownDirection);`,
  ])
  if (kind !== BOX) return { name, test, normal: vector(axes[2]) }
  const units = axes.map((axis) => vector(axis.map((value) => value / Math.hypot(...axis))))
  return { name, test, normal: `mat3(${units.join(', ')}) * boxNormal(${inOwnSpace(rows, 'p', 1)})` }
}

function colorCode({ color, checker, checkerSize }: RayMaterial): string {
  const [even, odd] = [color, checker].map(vector)
  return even === odd ? even : `checkered(p, outward, ${float(checkerSize)}, ${even}, ${odd})`
}

/** A function that returns the value of `surface`. Surfaces with the same value share a line. */
function bySurface(head: string, values: string[]): string {
  const [type] = head.split(' ')
  const [first = `${type}(0.0)`, ...others] = new Set(values)
  const condition = (value: string): string =>
    values.flatMap((own, surface) => (own === value ? [`surface == ${surface}`] : [])).join(' || ')
  if (others.length === 0) return `${head} { return ${first}; }\n`
  return glslFunction(head, [
    `${type} value = ${first};`,
    ...others.map((value) => `value = ${condition(value)} ? ${value} : value;`),
    'return value;',
  ])
}

/** Fills in the functions that scene.glsl declares. */
export function sceneCode(scene: PackedScene): string {
  const { materials } = scene
  const shapes = materials.map((_, surface) => shapeCode(scene, surface))
  return [
    '// This scene, written out. First, the distance to each of its surfaces, along a ray from o in direction d.',
    ...shapes.map(({ test }) => test),
    glslFunction('float nearestHit(vec3 o, vec3 d, out int surface)', [
      'float nearest = MISS;',
      'surface = NOTHING;',
      ...shapes.map(({ name }, surface) => `keepNearer(nearest, surface, ${name}(o, d), ${surface});`),
      'return nearest;',
    ]),
    '// A wall with the whole scene before it can cast no shadow, and is left out.',
    glslFunction('bool isBlocked(vec3 o, vec3 d, float reach)', [
      'float nearest = MISS;',
      ...Array.from(scene.blockers, (surface) => `nearest = min(nearest, ${shapes[surface].name}(o, d));`),
      'return nearest < reach;',
    ]),
    bySurface(
      'vec3 outwardNormal(int surface, vec3 p)',
      shapes.map(({ normal }) => normal),
    ),
    bySurface('vec3 colorAt(int surface, vec3 p, vec3 outward)', materials.map(colorCode)),
    bySurface(
      'vec3 emissionOf(int surface)',
      materials.map(({ emission }) => vector(emission)),
    ),
    ...(['kd', 'kr', 'kt', 'ior', 'ks', 'shininess'] as const).map((name) =>
      bySurface(
        `float ${name}Of(int surface)`,
        materials.map((material) => float(material[name])),
      ),
    ),
  ].join('\n')
}

/** The lines that sample one lamp with the random numbers u. */
function oneLampCode(lamp: Lamp, chance: number): string[] {
  const origin = vector(lamp.origin)
  const strength = `strength = ${vector(scaled(lamp.strength, 1 / chance))};`
  if ('normal' in lamp) {
    const onShape = lamp.shape === 'triangle' ? 'onTriangle' : 'onParallelogram'
    const point = `${onShape}(u, ${origin}, ${vector(lamp.edgeU)}, ${vector(lamp.edgeV)})`
    return [strength, `normal = ${vector(lamp.normal)};`, `return ${point};`]
  }
  if (lamp.shape === 'point') return [strength, `margin = ${float(lamp.radius)};`, `return ${origin};`]
  return [strength, 'normal = onUnitSphere(u);', `return ${origin} + ${float(lamp.radius)} * normal;`]
}

/** Fills in the function that lamps.glsl declares. u.x first chooses the lamp, and is then stretched to be used again. */
export function lampCode(lamps: Lamp[]): string {
  const chances = chancesOf(lamps)
  let before = 0
  const choices = lamps.flatMap((lamp, index) => {
    const stretch = lamps.length > 1 ? [`u.x = (u.x - ${float(before)}) / ${float(chances[index])};`] : []
    const lines = [...stretch, ...oneLampCode(lamp, chances[index])]
    before += chances[index]
    return index < lamps.length - 1
      ? [`if (u.x < ${float(before)}) {`, ...lines.map((line) => `  ${line}`), '}']
      : lines
  })
  return glslFunction('vec3 sampleLamps(vec2 u, out vec3 normal, out vec3 strength, out float margin)', [
    'normal = strength = vec3(0.0);',
    'margin = 0.0;',
    ...(lamps.length > 0 ? choices : ['return vec3(0.0);']),
  ])
}
