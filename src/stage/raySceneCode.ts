import { chancesOf, type Lamp } from '../assets/rayLamps'
import type { RayMaterial } from '../assets/raySurfaces'
import { BOX, PLANE, SPHERE, STRIDE, type PackedScene } from '../assets/rayTracer'
import { scaled } from '../math/triples'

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
  const [kind, rows] = [scene.kinds[surface], rowsOf(scene, surface)]
  if (kind === SPHERE) return `  keep(sphereDistance(o, d, ${vector(rows[0])}), ${surface}, hit);`
  const test = kind === BOX ? 'boxDistance' : kind === PLANE ? 'squareDistance' : 'triangleDistance'
  return `  keep(${test}(${inOwnSpace(rows, 'o', 1)}, ${inOwnSpace(rows, 'd', 0)}), ${surface}, hit);`
}

function normalOf(scene: PackedScene, surface: number): string {
  const [kind, rows] = [scene.kinds[surface], rowsOf(scene, surface)]
  const axes = rows.map((row) => row.subarray(0, 3))
  if (kind === SPHERE) return `(p - ${vector(axes[0])}) * ${float(1 / rows[0][3])}`
  if (kind !== BOX) return vector(axes[2])
  const units = axes.map((axis) => vector(axis.map((value) => value / Math.hypot(...axis))))
  return `mat3(${units.join(', ')}) * boxFace(${inOwnSpace(rows, 'p', 1)})`
}

const FIELDS: Record<string, (material: RayMaterial) => string> = {
  diffuse: ({ color, checker, checkerSize, kd }) => {
    const [even, odd] = [color, checker].map((one) => vector(scaled(one, kd)))
    return even === odd ? even : `isOddCube(p, s.normal, ${float(checkerSize)}) ? ${odd} : ${even}`
  },
  emission: ({ emission }) => vector(emission),
  shares: ({ kd, kr, kt }) => vector([kd, kr, kt]),
  ior: ({ ior, kt }) => float(kt > 0 ? ior : 1),
}
const BLANK = ['vec3(0.0, 0.0, 0.0)', 'vec3(0.0, 0.0, 0.0)', 'vec3(1.0, 0.0, 0.0)', '1.0']

function descriptionOf(scene: PackedScene, surface: number): string {
  const settings = Object.entries(FIELDS).flatMap(([name, write], index) => {
    const value = write(scene.materials[surface])
    return value === BLANK[index] ? [] : [` s.${name} = ${value};`]
  })
  return `  if (surface == ${surface}) { s.normal = ${normalOf(scene, surface)};${settings.join('')} }`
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

/** Fills in the functions that rayShapes.glsl declares. */
export function sceneCode(scene: PackedScene, lamps: Lamp[]): string {
  const tests = (surfaces: Int32Array): string[] => Array.from(surfaces, (surface) => testOf(scene, surface))
  return [
    '// This scene, written out.',
    ...['Hit nearestHit(vec3 o, vec3 d) {', '  Hit hit = Hit(FAR, -1);', ...tests(scene.all), '  return hit;', '}\n'],
    ...[
      'bool isBlocked(vec3 o, vec3 d, float limit) {',
      '  Hit hit = Hit(limit, -1);',
      ...tests(scene.blockers),
      '  return hit.distance < limit;',
      '}\n',
    ],
    'Surface surfaceAt(int surface, vec3 p) {',
    `  Surface s = Surface(vec3(0.0), ${BLANK.join(', ')});`,
    ...Array.from(scene.all, (surface) => descriptionOf(scene, surface)),
    '  return s;\n}\n',
    ...[
      'Lamp sampleLamps(vec2 u) {',
      '  Lamp lamp = pointLamp(u, vec3(0.0), 0.0, vec3(0.0));',
      ...lampChoices(lamps),
      '  return lamp;',
      '}\n',
    ],
  ].join('\n')
}
