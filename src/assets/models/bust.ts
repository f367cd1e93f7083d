import { BufferAttribute, PlaneGeometry, SphereGeometry, TorusGeometry, type BufferGeometry } from 'three'
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js'
import { rememberLast } from '../../math/rememberLast'
import { toModel } from './toModel'

// A head and shoulders, sculpted from blended ellipsoids. The face looks down +z, and x is mirrored.

type Field = (x: number, y: number, z: number) => number

function blob(x: number, y: number, z: number, a: number, b: number, c: number): number {
  const u = x / a
  const v = y / b
  const w = z / c
  const size = Math.sqrt(u * u + v * v + w * w)
  return (size * (size - 1)) / (Math.sqrt((u / a) ** 2 + (v / b) ** 2 + (w / c) ** 2) || 1)
}

/** The union of two distances, rounded over `k`. */
function join(a: number, b: number, k: number): number {
  const overlap = Math.max(k - Math.abs(a - b), 0)
  return Math.min(a, b) - (overlap * overlap) / (4 * k)
}

const carve = (a: number, b: number, k: number): number => -join(-a, b, k)

const EYE = { x: 0.205, y: 0.03, z: 0.435, radius: 0.105 }

function face(head: number, x: number, y: number, z: number): number {
  let d = join(head, blob(x - 0.22, y + 0.21, z - 0.33, 0.18, 0.19, 0.19), 0.14) // cheekbone
  d = join(d, blob(x, y + 0.62, z - 0.41, 0.14, 0.11, 0.13), 0.1) // chin
  d = carve(d, blob(x - 0.21, y - 0.04, z - 0.61, 0.15, 0.085, 0.12), 0.1) // eye socket
  d = join(d, blob(x - 0.2, y - 0.175 + 1.3 * (x - 0.22) ** 2, z - 0.465 + 0.45 * (x - 0.2), 0.15, 0.035, 0.07), 0.09) // brow
  const lids = blob(x - EYE.x, y - EYE.y, z - EYE.z, 0.135, 0.12, 0.122)
  d = carve(join(d, lids, 0.03), blob(x - EYE.x, y - EYE.y, z - 0.54, 0.094, 0.03, 0.09), 0.015)
  d = join(d, blob(x, y + 0.07, z - 0.6 + 0.5 * (y + 0.07), 0.05, 0.19, 0.07), 0.07) // bridge of the nose
  d = join(d, blob(x, y + 0.2, z - 0.685, 0.064, 0.055, 0.062), 0.04)
  d = join(d, blob(x - 0.075, y + 0.222, z - 0.6, 0.05, 0.042, 0.055), 0.03)
  const smile = y + 0.4 - 1.5 * x * x
  d = join(d, blob(x, smile - 0.028, z - 0.54 + 2.2 * x * x, 0.17, 0.026, 0.062), 0.035)
  return join(d, blob(x, smile + 0.035, z - 0.525 + 2.2 * x * x, 0.14, 0.03, 0.062), 0.018)
}

const head: Field = (side, y, z) => {
  const x = Math.abs(side)
  let d = join(
    blob(x, y - 0.22, z + 0.04, 0.53, 0.56, 0.63),
    blob(x, y + 0.24, z - 0.15 + 0.14 * (y + 0.24), 0.43, 0.46, 0.42),
    0.14,
  )
  if (z > 0.05) d = face(d, x, y, z)
  return join(d, blob(x, y + 0.8, z + 0.08, 0.28, 1.2, 0.29), 0.07)
}

const shoulders: Field = (x, y, z) => {
  const chest = join(blob(x, y + 1.42, z + 0.08, 0.95, 0.36, 0.42), blob(x, y + 1.15, z + 0.08, 0.25, 0.32, 0.26), 0.22)
  return -join(-chest, y + 1.62, 0.04)
}

/** Wraps a grid around a field that can all be seen from (0, centreY, 0). The grid is densest at the front. */
function wrap(field: Field, centreY: number, columns: number, rows: number): BufferGeometry {
  const geometry = new PlaneGeometry(2, 2, columns, rows)
  const { position, normal } = geometry.attributes
  for (let vertex = 0; vertex < position.count; vertex++) {
    const u = position.getX(vertex)
    const v = position.getY(vertex)
    const around = Math.PI * (0.36 * u + 0.64 * u ** 3)
    const up = (Math.PI / 2) * (0.62 * v + 0.38 * v ** 3)
    const along = [Math.sin(around) * Math.cos(up), Math.sin(up), Math.cos(around) * Math.cos(up)]
    let inside = 0
    let outside = 1.3
    for (let step = 0; step < 12; step++) {
      const r = (inside + outside) / 2
      if (field(r * along[0], centreY + r * along[1], r * along[2]) < 0) inside = r
      else outside = r
    }
    const x = inside * along[0]
    const y = centreY + inside * along[1]
    const z = inside * along[2]
    const here = field(x, y, z)
    const e = 0.002
    position.setXYZ(vertex, x, y, z)
    normal.setXYZ(vertex, field(x + e, y, z) - here, field(x, y + e, z) - here, field(x, y, z + e) - here)
  }
  geometry.normalizeNormals()
  return geometry
}

function colored(geometry: BufferGeometry, colorAt: (vertex: number) => number[]): BufferGeometry {
  const colors = Array.from({ length: geometry.attributes.position.count }, (_, vertex) => colorAt(vertex))
  return geometry.setAttribute('color', new BufferAttribute(new Float32Array(colors.flat()), 3))
}

function ear(side: number): BufferGeometry {
  const rim = new TorusGeometry(0.07, 0.034, 8, 16).scale(0.85, 1.35, 1)
  const shell = mergeGeometries([rim, new SphereGeometry(0.08, 8, 6).scale(0.8, 1.3, 0.25)])
  return shell
    .rotateY(side * 1.05)
    .rotateZ(-side * 0.12)
    .translate(side * 0.52, -0.04, -0.02)
}

function eyeball(side: number): BufferGeometry {
  const ball = new SphereGeometry(EYE.radius, 16, 24).rotateX(Math.PI / 2)
  const colorAt = (forward: number): number[] =>
    forward > 0.98 ? [0.01, 0.01, 0.01] : forward > 0.91 ? [0.07, 0.04, 0.025] : [0.75, 0.73, 0.7]
  return colored(ball, (vertex) => colorAt(ball.attributes.normal.getZ(vertex))).translate(side * EYE.x, EYE.y, EYE.z)
}

/** `userData.eyes` is where the eyeballs start in the index, since they are glossier than the rest. */
export const bust = rememberLast(() => {
  const skin = [wrap(head, -0.1, 92, 76), wrap(shoulders, -1.32, 40, 24), ear(-1), ear(1)].map((one) =>
    colored(one, () => [0.6, 0.55, 0.49]),
  )
  const geometry = mergeGeometries([...skin, eyeball(-1), eyeball(1)])
  geometry.userData.eyes = skin.reduce((sum, { index }) => sum + index!.count, 0)
  return toModel('bust', geometry)
})
