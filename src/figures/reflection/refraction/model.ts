import { Vector2 } from 'three'
import { degrees, radians, type Vec2 } from '#math'
import { bodyOf } from './body'
import { fresnel } from './fresnel'
import { indexAt, MEDIA } from './media'
import type { Params } from './params'
import { trace } from './trace'

/** In nanometres, from red to violet. */
const WAVELENGTHS = [680, 610, 570, 525, 485, 450, 410]

export function model(params: Params) {
  const { incidence, dispersion } = params
  const media = params.indices?.map((index) => ({ ...MEDIA.glass, index })) ?? [
    MEDIA[params.outside],
    MEDIA[params.inside],
  ]
  const indices = media.map(({ index }) => index) as Vec2
  const startsInside = params.fromInside && params.shape === 'interface'
  const [n1, n2] = startsInside ? [indices[1], indices[0]] : indices
  const { faces, outline } = bodyOf(params)

  // A positive angle brings the ray from the left, on either side of an interface.
  const normal = faces[0].normal.clone().multiplyScalar(startsInside ? -1 : 1)
  const incident = normal
    .clone()
    .rotateAround(new Vector2(), radians(startsInside ? -incidence : incidence))
    .negate()
  const follow = (pair: Vec2) => {
    const { beams, leaving } = trace(faces, pair, incident, startsInside)
    return {
      beams,
      deviation: leaving ? Math.abs(degrees(Math.atan2(incident.cross(leaving), incident.dot(leaving)))) : null,
    }
  }
  const spectrum = WAVELENGTHS.map((wavelength) =>
    follow(media.map((medium) => indexAt(medium, wavelength, dispersion)) as Vec2),
  )
  const red = spectrum[0].deviation
  const violet = spectrum.at(-1)!.deviation

  const { cos2, ...reflectances } = fresnel(n1, n2, Math.cos(radians(incidence)))
  return {
    indices,
    outline,
    normal,
    incident,
    startsInside,
    spectrum,
    n1,
    n2,
    ...follow(indices),
    ...reflectances,
    refractedAngle: cos2 === null ? null : Math.sign(incidence) * degrees(Math.acos(cos2)),
    refracted: cos2 === null ? null : [(n1 / n2) * Math.sin(radians(incidence)), startsInside ? cos2 : -cos2, 0],
    totalReflection: cos2 === null,
    criticalAngle: n1 === n2 ? null : degrees(Math.asin(Math.min(n1, n2) / Math.max(n1, n2))),
    brewsterAngle: degrees(Math.atan2(n2, n1)),
    spread: red === null || violet === null ? null : Math.abs(violet - red),
  }
}
