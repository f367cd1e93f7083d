import { CylinderGeometry, LatheGeometry, Matrix4, SphereGeometry, Vector2, Vector3 } from 'three'
import { COLORS, part, radiusOf, subject, type Assets, type Part } from '#assets'
import { minus, vec3, type Vec3 } from '#math'
import type { Params } from './params'

/** The points whose ways are traced, just outside the object: ahead of its nose, and beyond its right wing. */
export const NOSE: Vec3 = [1.1, 0, 0]
export const WING: Vec3 = [0, 0, 1.1]

const BODY = '#f2b632'
/** Radii, from the tail to the nose. */
const OUTLINE = [0, 0.045, 0.07, 0.095, 0.12, 0.142, 0.158, 0.168, 0.172, 0.168, 0.155, 0.13, 0.085, 0]
const STATIONS = [-0.92, -0.9, -0.75, -0.6, -0.42, -0.24, -0.06, 0.12, 0.3, 0.48, 0.64, 0.79, 0.92, 1]

const fuselage = new LatheGeometry(
  OUTLINE.map((radius, index) => new Vector2(radius, STATIONS[index])),
  20,
).rotateZ(-Math.PI / 2)
const blade = new CylinderGeometry(0.2, 0.5, 1, 14).translate(0, 0.5, 0)
const pod = new SphereGeometry(1, 16, 10)

/** A tapered, swept surface: a cone, flattened and sheared. */
function wing(color: string, root: Vec3, tip: Vec3, chord: number): Part {
  const span = vec3(minus(tip, root))
  const along = new Vector3(chord, 0, 0)
  const thickness = along
    .clone()
    .cross(span)
    .setLength(0.15 * chord)
  return part(blade, color, new Matrix4().makeBasis(along, span, thickness).setPosition(...root))
}

/** Nose along +x and fin along +y. The right wing is green and the left red, as their lights are. */
const AIRPLANE = [
  part(fuselage, BODY),
  part(pod, '#2c4a86', { at: [0.46, 0.12, 0], scale: [0.27, 0.12, 0.105] }),
  wing('#4a78dd', [-0.66, 0, 0], [-0.88, 0.46, 0], 0.44),
  ...[-1, 1].flatMap((side) => {
    const color = side > 0 ? COLORS.teal : COLORS.clay
    return [
      wing(color, [0.17, -0.04, 0], [-0.08, 0.02, side], 0.66),
      wing(color, [-0.72, 0.01, 0], [-0.86, 0.03, 0.4 * side], 0.32),
      part(pod, COLORS.paper, { at: [0.22, -0.09, 0.42 * side], scale: [0.21, 0.07, 0.07] }),
    ]
  }),
]

/** The figure's `model`, about its middle and no larger than the aeroplane. */
function ownModel(assets: Assets): Part {
  const fitted = { ...subject(assets, [0, 0, 0], 2, 2), matrix: assets.model!.fit }
  const scale = 1.05 / radiusOf(fitted)
  return { ...fitted, matrix: new Matrix4().makeScale(scale, scale, scale).multiply(fitted.matrix) }
}

export function subjectAt(matrix: Matrix4, shape: Params['shape'], assets: Assets): Part[] {
  const parts = shape === 'model' ? [ownModel(assets)] : AIRPLANE
  return parts.map((one) => ({ ...one, matrix: matrix.clone().multiply(one.matrix) }))
}
