import { cross, dot3, lengthOf, minus, plus, tripleAt, type Vec2, type Vec3, type Vec4 } from '#math'

/** The points o + t d with t ≥ 0. `d` need not have unit length. */
export interface Ray {
  o: Vec3
  d: Vec3
}

export type Outcome = 'hit' | 'grazing' | 'inside' | 'miss' | 'behind' | 'parallel' | 'degenerate'

/** A product this small, relative to its factors, is rounding: the ray is parallel, or grazes. */
const EPSILON = 1e-12

export const pointAt = ({ o, d }: Ray, t: number): Vec3 => plus(o, d, t)

/** |o + t d − c|² = r² is a t² + b t + c = 0. */
export function sphereTest({ o, d }: Ray, center: Vec3, radius: number) {
  const fromCentre = minus(o, center)
  const a = dot3(d, d)
  const b = 2 * dot3(d, fromCentre)
  const c = dot3(fromCentre, fromCentre) - radius ** 2
  const discriminant = Math.abs(b * b - 4 * a * c) <= EPSILON * b * b ? 0 : b * b - 4 * a * c
  const roots =
    discriminant < 0 || a === 0 ? [] : [-1, 1].map((sign) => (-b + sign * Math.sqrt(discriminant)) / (2 * a))
  const t = roots.find((root) => root >= 0)
  const met: Outcome = discriminant === 0 ? 'grazing' : c < 0 ? 'inside' : 'hit'
  const outcome: Outcome = roots.length === 0 ? 'miss' : t === undefined ? 'behind' : met
  return { kind: 'sphere' as const, outcome, t, a, b, c, discriminant, roots }
}

/** n · (o + t d) + D = 0 */
export function planeTest({ o, d }: Ray, plane: Vec4) {
  const normal = tripleAt(plane, 0)
  const height = dot3(normal, o) + plane[3]
  const slope = Math.abs(dot3(normal, d)) <= EPSILON * lengthOf(normal) * lengthOf(d) ? 0 : dot3(normal, d)
  const t = slope === 0 ? undefined : -height / slope + 0
  const outcome: Outcome =
    lengthOf(normal) === 0 ? 'degenerate' : t === undefined ? 'parallel' : t < 0 ? 'behind' : 'hit'
  return { kind: 'plane' as const, outcome, t, height, slope }
}

/** In the plane: o + t d = a + s (b − a), by Cramer's rule. */
export function segmentTest({ o, d }: Ray, [a, b]: Vec2[]) {
  const edge: Vec3 = [b[0] - a[0], b[1] - a[1], 0]
  const toStart: Vec3 = [a[0] - o[0], a[1] - o[1], 0]
  const determinant = cross(d, edge)[2]
  const isParallel = Math.abs(determinant) <= EPSILON * lengthOf(d) * lengthOf(edge)
  const [t, s] = isParallel ? [] : [cross(toStart, edge)[2] / determinant, cross(toStart, d)[2] / determinant]
  const outcome: Outcome =
    lengthOf(edge) === 0
      ? 'degenerate'
      : t === undefined || s === undefined
        ? 'parallel'
        : t < 0
          ? 'behind'
          : s < 0 || s > 1
            ? 'miss'
            : 'hit'
  return { kind: 'segment' as const, outcome, t, s, determinant }
}

const isInTriangle = ([u, v]: Vec2): boolean => u >= 0 && v >= 0 && u + v <= 1

/** o + t d = a + u e₁ + v e₂, by Cramer's rule, with no need for the plane. */
export function mollerTrumbore({ o, d }: Ray, [a, b, c]: Vec3[]) {
  const edge1 = minus(b, a)
  const edge2 = minus(c, a)
  const fromCorner = minus(o, a)
  const p = cross(d, edge2)
  const q = cross(fromCorner, edge1)
  const determinant = dot3(p, edge1)
  const twiceArea = lengthOf(cross(edge1, edge2))
  const isParallel = Math.abs(determinant) <= EPSILON * lengthOf(d) * twiceArea || twiceArea === 0
  const t = isParallel ? undefined : dot3(q, edge2) / determinant
  const uv: Vec2 | undefined = isParallel ? undefined : [dot3(p, fromCorner) / determinant, dot3(q, d) / determinant]
  const outcome: Outcome =
    twiceArea === 0 ? 'degenerate' : !uv ? 'parallel' : t! < 0 ? 'behind' : isInTriangle(uv) ? 'hit' : 'miss'
  return { kind: 'moller-trumbore' as const, outcome, t, uv, determinant }
}

/** Where the edges cross the half-line from `point` towards +x. A corner on it counts as above, so never twice. */
function crossingsOf([x, y]: Vec2, outline: Vec2[]): Vec2[] {
  return outline.flatMap(([fromX, fromY], index): Vec2[] => {
    const [toX, toY] = outline[(index + 1) % outline.length]
    const at = fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX)
    return fromY >= y !== toY >= y && at > x ? [[at, y]] : []
  })
}

/** Meets the plane, drops the axis along which the normal is longest, and decides in 2D. */
export function projectionTest(ray: Ray, corners: Vec3[], isPolygon: boolean) {
  const [a, b, c] = corners
  const normal: Vec3 = isPolygon ? [0, 0, 1] : cross(minus(b, a), minus(c, a))
  const plane = planeTest(ray, [...normal, -dot3(normal, a)])
  const dropped = normal.map(Math.abs).indexOf(Math.max(...normal.map(Math.abs)))
  const flatten = (point: Vec3): Vec2 => point.filter((_, axis) => axis !== dropped) as Vec2
  const outline = corners.map(flatten)
  const flat = plane.outcome === 'hit' ? flatten(pointAt(ray, plane.t!)) : undefined
  const crossings = flat && isPolygon ? crossingsOf(flat, outline) : undefined
  const area = ([x0, y0]: Vec2, [x1, y1]: Vec2, [x2, y2]: Vec2): number => (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)
  const [p, q, r] = outline
  const uv: Vec2 | undefined =
    flat && !isPolygon ? [area(p, flat, r) / area(p, q, r), area(p, q, flat) / area(p, q, r)] : undefined
  const isInside = uv ? isInTriangle(uv) : (crossings?.length ?? 0) % 2 === 1
  const outcome: Outcome = !flat ? plane.outcome : isInside ? 'hit' : 'miss'
  return { kind: 'projection' as const, outcome, t: plane.t, plane, normal, dropped, outline, flat, crossings, uv }
}

/** Where the ray is within a slab or behind a plane. An empty span has its ends the wrong way round. */
const ALWAYS: Vec2 = [-Infinity, Infinity]
const NEVER: Vec2 = [Infinity, -Infinity]

export function slabSpans({ o, d }: Ray, [first, second]: Vec3[]): Vec2[] {
  return [0, 1, 2].map((axis) => {
    const low = Math.min(first[axis], second[axis])
    const high = Math.max(first[axis], second[axis])
    if (d[axis] === 0) return o[axis] >= low && o[axis] <= high ? ALWAYS : NEVER
    const ends = [(low - o[axis]) / d[axis], (high - o[axis]) / d[axis]]
    return [Math.min(...ends), Math.max(...ends)]
  })
}

/** Haines: the ray enters by a plane that faces it, and leaves by one that faces away. Normals point outwards. */
export function planeSpans(ray: Ray, planes: Vec4[]): Vec2[] {
  return planes.map((plane) => {
    const { t, slope, height } = planeTest(ray, plane)
    if (t === undefined) return height <= 0 ? ALWAYS : NEVER
    return slope < 0 ? [t, Infinity] : [-Infinity, t]
  })
}

/** The ray is inside a convex solid from its last entry to its first exit. */
export function spansTest(spans: Vec2[]) {
  const near = Math.max(...spans.map(([enter]) => enter))
  const far = Math.min(...spans.map(([, leave]) => leave))
  const met: Outcome = near < 0 ? 'inside' : near === far ? 'grazing' : 'hit'
  const outcome: Outcome = near === Infinity ? 'parallel' : near > far ? 'miss' : far < 0 ? 'behind' : met
  return {
    kind: 'spans' as const,
    outcome,
    t: outcome === met ? [near, far].find((end) => end >= 0 && end < Infinity) : undefined,
    spans,
    near,
    far,
  }
}
