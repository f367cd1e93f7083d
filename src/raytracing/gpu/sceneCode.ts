import { chancesOf, type Lamp } from '../cpu/lamps'
import type { RayMaterial } from '../scene/surfaces'
import { BOX, PLANE, SPHERE, STRIDE, type PackedScene } from '../cpu/tracer'
import { scaled } from '../../math/triples'

// Writes a scene as GLSL. With its numbers as constants, and zero terms left out, a wall costs what it would by hand.

const float = (value: number): string => `${Number(value.toPrecision(7))}`.replace(/^-?\d+$/, '$&.0')
const vector = (values: ArrayLike<number>): string => `vec${values.length}(${Array.from(values, float).join(', ')})`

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

const rowsOf = ({ shapes }: PackedScene, surface: number): Float64Array[] =>
  [0, 4, 8].map((row) => shapes.subarray(surface * STRIDE + row, surface * STRIDE + row + 4))

const inOwnSpace = (rows: Float64Array[], name: string, w: 0 | 1): string =>
  `vec${rows.length}(${rows.map((row) => product(row, name, w)).join(', ')})`

function testOf(scene: PackedScene, surface: number): string {
  const kind = scene.kinds[surface]
  const rows = rowsOf(scene, surface)
  if (kind === SPHERE) return `  keep(sphereDistance(o, d, ${vector(rows[0])}), ${float(surface)}, hit);`
  const test = kind === BOX ? 'boxDistance' : kind === PLANE ? 'squareDistance' : 'triangleDistance'
  return `  keep(${test}(${inOwnSpace(rows, 'o', 1)}, ${inOwnSpace(rows, 'd', 0)}), ${float(surface)}, hit);`
}

/** A constant, or an expression in the point p. */
type Value = number[] | string

function normalOf(scene: PackedScene, surface: number): Value {
  const kind = scene.kinds[surface]
  const rows = rowsOf(scene, surface)
  const axes = rows.map((row) => row.subarray(0, 3))
  if (kind === SPHERE) return `(p - ${vector(axes[0])}) * ${float(1 / rows[0][3])}`
  if (kind !== BOX) return [...axes[2]]
  const units = axes.map((axis) => vector(axis.map((value) => value / Math.hypot(...axis))))
  return `(mat3(${units.join(', ')}) * boxFace(${inOwnSpace(rows, 'p', 1)}))`
}

function diffuseOf({ color, checker, checkerSize, kd }: RayMaterial): Value {
  const [even, odd] = [color, checker].map((one) => vector(scaled(one, kd)))
  return even === odd ? scaled(color, kd) : `mix(${even}, ${odd}, isOddCube(p, normal, ${float(checkerSize)}))`
}

/** The value of the surface that was hit, with no branch: the sum of each one's, times 1 if it is that one. */
function chosenNumber(values: number[]): string {
  const distinct = [...new Set(values.filter((value) => Math.abs(value) > 1e-9).map(float))]
  const having = (text: string): string[] =>
    values.flatMap((value, surface) => (float(value) === text ? [`is${surface}`] : []))
  return distinct.map((text) => `(${having(text).join(' + ')}) * ${text}`).join(' + ') || '0.0'
}

function chosenVector(values: Value[]): string {
  const constants = [0, 1, 2].map((axis) =>
    chosenNumber(values.map((value) => (typeof value === 'string' ? 0 : value[axis]))),
  )
  const expressions = values.flatMap((value, surface) => (typeof value === 'string' ? [`is${surface} * ${value}`] : []))
  return [`vec3(${constants.join(', ')})`, ...expressions].join('\n    + ')
}

function description(scene: PackedScene): string[] {
  const { materials } = scene
  return [
    ...materials.map((_, surface) => `  float is${surface} = float(surface == ${float(surface)});`),
    `  vec3 normal = ${chosenVector(materials.map((_, surface) => normalOf(scene, surface)))};`,
    `  vec3 diffuse = ${chosenVector(materials.map(diffuseOf))};`,
    `  vec3 emission = ${chosenVector(materials.map(({ emission }) => emission))};`,
    `  vec3 shares = ${chosenVector(materials.map(({ kd, kr, kt }) => [kd, kr, kt]))};`,
    `  float ior = 1.0 + ${chosenNumber(materials.map(({ ior, kt }) => (kt > 0 ? ior - 1 : 0)))};`,
    '  return Surface(normal, diffuse, emission, shares, ior);',
  ]
}

function lampChoices(lamps: Lamp[]): string[] {
  const chances = chancesOf(lamps)
  let before = 0
  return lamps.map((lamp, index) => {
    const u = lamps.length > 1 ? `vec2((u.x - ${float(before)}) / ${float(chances[index])}, u.y)` : 'u'
    const shape = 'normal' in lamp ? [lamp.edgeU, lamp.edgeV, lamp.normal].map(vector).join(', ') : float(lamp.radius)
    const condition = index > 0 ? `if (u.x >= ${float(before)}) ` : ''
    before += chances[index]
    return `  ${condition}lamp = ${lamp.shape}Lamp(${u}, ${vector(lamp.origin)}, ${shape}, ${vector(scaled(lamp.strength, 1 / chances[index]))});`
  })
}

/** Fills in the functions that shapes.glsl declares. */
export function sceneCode(scene: PackedScene, lamps: Lamp[]): string {
  const tests = (surfaces: Int32Array): string[] => Array.from(surfaces, (surface) => testOf(scene, surface))
  return [
    '// This scene, written out.',
    ...['Hit nearestHit(vec3 o, vec3 d) {', '  Hit hit = Hit(FAR, -1.0);', ...tests(scene.all), '  return hit;', '}\n'],
    ...[
      'bool isBlocked(vec3 o, vec3 d, float limit) {',
      '  Hit hit = Hit(limit, -1.0);',
      ...tests(scene.blockers),
      '  return hit.distance < limit;',
      '}\n',
    ],
    ...['Surface surfaceAt(float surface, vec3 p) {', ...description(scene), '}\n'],
    ...[
      'Lamp sampleLamps(vec2 u) {',
      '  Lamp lamp = pointLamp(u, vec3(0.0), 0.0, vec3(0.0));',
      ...lampChoices(lamps),
      '  return lamp;',
      '}\n',
    ],
  ].join('\n')
}
