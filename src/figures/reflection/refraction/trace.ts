import { Vector2 } from 'three'
import type { Vec2 } from '#math'
import { FAR, type Face } from './body'
import { fresnel } from './fresnel'

const FAINTEST = 0.002
const MOST_BOUNCES = 8

export interface Beam {
  from: Vec2
  to: Vec2
  /** Its share of the incident light. */
  power: number
  kind: 'reflected' | 'refracted'
  /** How many surfaces it has met. */
  bounces: number
}

/** A ray about to meet a face. The polarisations are kept apart, as all the faces share one plane of incidence. */
interface Arrival {
  point: Vector2
  direction: Vector2
  face: Face
  isInside: boolean
  s: number
  p: number
}

function nextFace(faces: Face[], point: Vector2, direction: Vector2): { face: Face; distance: number } | undefined {
  return faces
    .filter(({ normal }) => normal.dot(direction) > 1e-12)
    .map((face) => ({ face, distance: face.through.clone().sub(point).dot(face.normal) / face.normal.dot(direction) }))
    .sort((a, b) => a.distance - b.distance)[0]
}

/** All the beams that one ray gives, and the direction in which it leaves if it is only ever refracted. */
export function trace(faces: Face[], [outside, inside]: Vec2, incident: Vector2, startsInside: boolean) {
  const beams: Beam[] = []
  let leaving: Vector2 | undefined

  function meet({ point, direction, face, isInside, s, p }: Arrival, bounces: number, isDirect: boolean): void {
    const [n1, n2] = isInside ? [inside, outside] : [outside, inside]
    const normal = face.normal.clone().multiplyScalar(isInside ? -1 : 1)
    const cos1 = Math.min(1, Math.abs(normal.dot(direction)))
    const { cos2, rs, rp } = fresnel(n1, n2, cos1)

    const send = (kind: Beam['kind'], heading: Vector2, onward: Pick<Arrival, 'isInside' | 's' | 'p'>): void => {
      const staysDirect = isDirect && kind === 'refracted'
      const power = (onward.s + onward.p) / 2
      const next = onward.isInside ? nextFace(faces, point, heading) : undefined
      const end = point.clone().addScaledVector(heading, next?.distance ?? FAR)
      if (staysDirect && !next) leaving = heading
      if (power >= FAINTEST) beams.push({ from: point.toArray(), to: end.toArray(), power, kind, bounces })
      if (next && (staysDirect || power >= FAINTEST) && bounces < MOST_BOUNCES)
        meet({ ...onward, point: end, direction: heading, face: next.face }, bounces + 1, staysDirect)
    }
    send('reflected', direction.clone().addScaledVector(normal, 2 * cos1), { isInside, s: s * rs, p: p * rp })
    if (cos2 === null) return
    const refracted = direction
      .clone()
      .multiplyScalar(n1 / n2)
      .addScaledVector(normal, (n1 / n2) * cos1 - cos2)
    send('refracted', refracted, { isInside: !isInside, s: s * (1 - rs), p: p * (1 - rp) })
  }

  meet({ point: new Vector2(), direction: incident, face: faces[0], isInside: startsInside, s: 1, p: 1 }, 1, true)
  return { beams, leaving }
}
