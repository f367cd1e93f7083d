import { clamp, luminance, plus, type Vec2, type Vec3 } from '#math'
import { NEAR, type Ellipsoid, type Scene, type Subject } from './scene'
import { skyColor, surfaceColor } from './shade'

/** A small copy of the picture, row by row from the bottom left. Every overlay is computed from one. */
export interface Sketch {
  columns: number
  rows: number
  /** In CIELAB, where equal distances look about equally different. */
  colors: Vec3[]
  /** What each cell shows, unless it is sky or ground. */
  subjects: (Subject | undefined)[]
}

const CELLS = 9600

/** From linear RGB, clamped as the screen does. */
function toLab(linear: Vec3): Vec3 {
  const [r, g, b] = linear.map((channel) => clamp(channel, 0, 1))
  const bend = (share: number): number => (share > 0.008856 ? Math.cbrt(share) : 7.787 * share + 4 / 29)
  const x = bend(0.4339 * r + 0.3762 * g + 0.1899 * b)
  const y = bend(luminance([r, g, b]))
  const z = bend(0.0177 * r + 0.1095 * g + 0.8728 * b)
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)]
}

/** How many times `ray` the way into an ellipsoid is; NaN if it misses. */
function entry({ centre, radii }: Ellipsoid, eye: Vec3, ray: Vec3): number {
  // Most rays pass well to one side.
  if (Math.abs(eye[0] + ray[0] * (eye[2] - centre[2]) - centre[0]) > radii[0] * (1 + Math.abs(ray[0]))) return NaN
  let a = 0
  let b = 0
  let c = -1
  for (let axis = 0; axis < 3; axis++) {
    const from = (eye[axis] - centre[axis]) / radii[axis]
    const along = ray[axis] / radii[axis]
    a += along * along
    b += from * along
    c += from * from
  }
  return (-b - Math.sqrt(b * b - a * c)) / a
}

/** What shows at a place in the picture, in linear RGB. */
export function trace(scene: Scene, [across, up]: Vec2): { color: Vec3; subject?: Subject } {
  const { eye, frame, shapes } = scene
  const ray: Vec3 = [frame.left + across * frame.width, frame.bottom + up * frame.height, -1]
  let depth = ray[1] < 0 ? -eye[1] / ray[1] : Infinity
  let nearest: Ellipsoid | undefined
  for (const shape of shapes) {
    const reach = entry(shape, eye, ray)
    if (reach > NEAR && reach < depth) {
      depth = reach
      nearest = shape
    }
  }
  if (depth === Infinity) return { color: skyColor(scene, ray) }
  return { color: surfaceColor(scene, plus(eye, ray, depth), nearest), subject: nearest?.subject }
}

export const centreOfCell = ({ columns, rows }: Pick<Sketch, 'columns' | 'rows'>, cell: number): Vec2 => [
  ((cell % columns) + 0.5) / columns,
  (Math.floor(cell / columns) + 0.5) / rows,
]

export function sketchOf(scene: Scene): Sketch {
  const rows = Math.round(Math.sqrt(CELLS / scene.aspect))
  const columns = Math.round(rows * scene.aspect)
  const cells = Array.from({ length: columns * rows }, (_, cell) => trace(scene, centreOfCell({ columns, rows }, cell)))
  return {
    columns,
    rows,
    colors: cells.map(({ color }) => toLab(color)),
    subjects: cells.map(({ subject }) => subject),
  }
}
