import { BufferAttribute, PlaneGeometry, SphereGeometry, SplineCurve, Vector2, type BufferGeometry } from 'three'
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js'
import { rememberLast } from '../../math/rememberLast'
import { cross, lengthOf, minus, plus, scaled, tinted, tripleAt, unit } from '../../math/triples'
import { clamp, mix, radians, round, type Vec3 } from '../../math/tuples'
import { toModel } from './toModel'

// The bust of an owl in plaster, looking down +z. Its domes, hollows and sharp planes each take light in their own way.

/** u and v run from 0 to 1. Seen from outside, v is a quarter turn anticlockwise from u. */
type Surface = (u: number, v: number) => Vec3

const PLASTER = [0.66, 0.62, 0.56]
const HEAD_CENTRE: Vec3 = [0, 0.45, 0.04]
const HEAD_RADII: Vec3 = [0.72, 0.6, 0.62]
/** From the middle of the head to the right eye. */
const GAZE: Vec3 = [Math.sin(radians(27)), 0, Math.cos(radians(27))]
const EYE_DEPTH = 0.8

/** A patch is smooth within itself, and meets its neighbours in a crease. */
function patch(columns: number, rows: number, surface: Surface): BufferGeometry {
  const geometry = new PlaneGeometry(1, 1, columns, rows)
  const { position, normal, uv } = geometry.attributes
  for (let vertex = 0; vertex < position.count; vertex++) {
    // Rounded, so that neighbouring patches meet exactly.
    const [x, y, z] = surface(uv.getX(vertex), uv.getY(vertex)).map((value) => round(value, 4))
    position.setXYZ(vertex, x, y, z)
    // A tip has no normal, so each is taken from just inside the patch.
    const [u, v] = [uv.getX(vertex), uv.getY(vertex)].map((share) => clamp(share, 0.002, 0.998))
    const alongU = minus(surface(u + 0.001, v), surface(u - 0.001, v))
    const alongV = minus(surface(u, v + 0.001), surface(u, v - 0.001))
    normal.setXYZ(vertex, ...unit(cross(unit(alongU), unit(alongV))))
  }
  const corners = [...geometry.index!.array]
  const hasArea = (first: number): boolean => {
    const [a, b, c] = corners.slice(first, first + 3).map((vertex) => tripleAt(position.array, 3 * vertex))
    return lengthOf(cross(minus(b, a), minus(c, a))) > 1e-7
  }
  return geometry.setIndex(corners.filter((_, at) => hasArea(at - (at % 3))))
}

/** A patch on the owl's right, and its mirror image. */
const pair = (columns: number, rows: number, surface: Surface): BufferGeometry[] => [
  patch(columns, rows, surface),
  patch(columns, rows, (u, v) => tinted(surface(1 - u, v), [-1, 1, 1])),
]

const onHead = (direction: Vec3, depth: number): Vec3 => plus(HEAD_CENTRE, tinted(direction, HEAD_RADII), depth)

/** Each half of the head is rings round its eye: a hollow out to the rim of the face, and a dome from there on. */
function head(): BufferGeometry[] {
  const ring = (u: number) => {
    const turn = -2 * Math.PI * u
    const outwards = plus(scaled([GAZE[2], 0, -GAZE[0]], Math.cos(turn)), [0, 1, 0], Math.sin(turn))
    const toMiddle = Math.atan2(GAZE[0], -outwards[0])
    // Longest towards the chin, which makes the face a heart.
    const toRim = radians(37 + 19 * Math.max(0, Math.cos(turn + radians(112))) ** 3)
    const at = (angle: number): Vec3 => plus(scaled(GAZE, Math.cos(angle)), outwards, Math.sin(angle))
    const depthAt = (angle: number): number => EYE_DEPTH + (1 - EYE_DEPTH) * Math.min(angle / toRim, 1) ** 1.6
    return { toMiddle, edge: Math.min(toRim, toMiddle), pointAt: (angle: number) => onHead(at(angle), depthAt(angle)) }
  }
  return [
    ...pair(36, 4, (u, v) => ring(u).pointAt(v * ring(u).edge)),
    ...pair(36, 7, (u, v) => {
      const { edge, toMiddle, pointAt } = ring(u)
      // Between the eyes the hollows meet and the dome has no width, but it still needs a normal.
      return pointAt(edge + v * Math.max(toMiddle - edge, 1e-7))
    }),
  ]
}

/** The body's radius and height, from its foot to inside the head. */
const PROFILE = new SplineCurve(
  [
    [0.52, -1.05],
    [0.7, -0.72],
    [0.74, -0.35],
    [0.64, 0],
    [0.42, 0.3],
  ].map(([radius, y]) => new Vector2(radius, y)),
)

/** `degrees` run from the breast to the right. */
function onBody(degrees: number, share: number, lift = 0): Vec3 {
  const { x: radius, y } = PROFILE.getPoint(share)
  return [(radius + lift) * Math.sin(radians(degrees)), y, 0.84 * (radius + lift) * Math.cos(radians(degrees))]
}

const body = (): BufferGeometry[] => [
  patch(32, 9, (u, v) => onBody(360 * u, v)),
  patch(32, 1, (u, v) => mix([0, PROFILE.points[0].y, 0], onBody(360 * u, 0), v)),
  patch(32, 1, (u, v) => mix(onBody(360 * u, 1), [0, PROFILE.points.at(-1)!.y, 0], v)),
]

/** The sides of a pointed shape with sharp ridges, from the corners of its cross-section at each v. */
const sidesOf = (cornersAt: (v: number) => Vec3[]): Surface[] =>
  cornersAt(0).map(
    (_, side, { length }) =>
      (u, v) =>
        mix(cornersAt(v)[side], cornersAt(v)[(side + 1) % length], u),
  )

const swell = (v: number): number => Math.sin(Math.PI * v)

/** One long feather of a folded wing. */
const feather = (degrees: number, top: number): Surface[] =>
  sidesOf((v) => {
    const middle = degrees + 22 * (1 - v) ** 2
    const width = 25 * swell(v)
    const share = 0.02 + v * top
    return [
      // A wall at the leading edge, where a slope would cut the body's facets in a ragged line.
      onBody(middle - 0.9 * width, share, -0.05),
      onBody(middle - width, share, 0.05 * swell(v) - 0.005),
      onBody(middle - 0.35 * width, share, 0.12 * swell(v) - 0.005),
      onBody(middle + width, share, -0.05),
    ]
  })

/** A three-sided spike along a curve through `bend`, with its ridge towards `ridge`. */
const spike = (from: Vec3, bend: Vec3, to: Vec3, across: Vec3, ridge: Vec3): Surface[] =>
  sidesOf((v) => {
    const centre = mix(mix(from, bend, v), mix(bend, to, v), v)
    return [scaled(across, -1), ridge, across].map((offset) => plus(centre, offset, swell(v)))
  })

const beak = (): Surface[] => spike([0, 0.08, 0.66], [0, 0.3, 0.62], [0, 0.56, 0.54], [0.085, 0, -0.04], [0, 0, 0.15])
const tuft = (): Surface[] =>
  spike([0, 0.6, 0.57], [0.22, 0.9, 0.42], [0.72, 1.16, 0.16], [0.08, -0.1, -0.06], [0, 0.03, 0.11])

function colored(geometry: BufferGeometry, colorAt: (vertex: number) => number[]): BufferGeometry {
  const colors = Array.from({ length: geometry.attributes.position.count }, (_, vertex) => colorAt(vertex))
  return geometry.setAttribute('color', new BufferAttribute(new Float32Array(colors.flat()), 3))
}

/** A bead of dark amber. */
function eye(side: number): BufferGeometry {
  const bead = new SphereGeometry(0.125, 16, 10).rotateX(Math.PI / 2)
  colored(bead, (vertex) => (bead.attributes.normal.getZ(vertex) > 0.8 ? [0.01, 0.008, 0.006] : [0.3, 0.12, 0.02]))
  const [x, y, z] = onHead(GAZE, EYE_DEPTH - 0.04)
  return bead.rotateY(side * 0.12).translate(side * x, y, z)
}

/** `userData.eyes` is where the eyes start in the index, since they are glossier than the rest. */
export const bust = rememberLast(() => {
  const paired = [...feather(58, 0.8), ...feather(88, 0.86), ...feather(120, 0.82), ...tuft()]
  // What lies on top comes first, so that the depth test spares the pixels under it.
  const plaster = [
    ...beak().map((side) => patch(1, 6, side)),
    ...paired.flatMap((side) => pair(1, 10, side)),
    ...head(),
    ...body(),
  ].map((one) => colored(one, () => PLASTER))
  const geometry = mergeGeometries([...plaster, eye(-1), eye(1)])
  geometry.userData.eyes = plaster.reduce((sum, { index }) => sum + index!.count, 0)
  return toModel('bust', geometry)
})
