import type { ReactElement } from 'react'
import { BoxGeometry, CylinderGeometry, Matrix4 } from 'three'
import { boundsOf, part, type Part } from '#assets'
import { useFigure } from '#core'
import { mix, plus, radians, vec3 } from '#math'
import { ClearAndTestDepth, Draw, Pass, surfaceProgram } from '#stage'
import type { definition } from './definition'
import { isPosed, type Params } from './params'
import { attenuationFactors, lightsOf } from './phong'
import fragment from './phong.frag.glsl'

const program = surfaceProgram('phong', fragment, ['isSpot', 'usesHalfway'])
const disc = new CylinderGeometry(2, 2, 0.1, 64)
const plate = new BoxGeometry(0.9, 0.9, 0.04)
const MATTE_GREY = { ka: [0.8, 0.79, 0.78], kd: [0.4, 0.39, 0.36], ks: [0, 0, 0] }

export const TERMS = ['ambient', 'diffuse', 'specular'] as const

export function PhongPass({ id, parts, term }: { id: string; parts: Part[]; term: Params['term'] }): ReactElement {
  const { params } = useFigure<typeof definition>()
  const lights = lightsOf({ ...params, lightCount: 3 })
  const uniforms = {
    ...params,
    usesHalfway: params.specularModel === 'blinn',
    lightPositions: lights.flatMap(({ position }) => position),
    // A matrix a light, with a column for each term.
    lightColors: lights.flatMap(({ ambient, diffuse, specular }) => [...ambient, ...diffuse, ...specular]),
    isDirectional: params.lightType === 'directional',
    isSpot: params.lightType === 'spot',
    spotAxes: lights.flatMap(({ axis }) => axis),
    spotCosine: Math.cos(radians(params.spotCutoff)),
    attenuation: attenuationFactors(params),
    shownTerms: TERMS.map((one) => Number(term === 'all' || term === one)),
    encodesSrgb: params.srgb,
  }
  return (
    <Pass id={id}>
      <ClearAndTestDepth />
      <Draw name="scene" parts={parts} program={program} uniforms={uniforms} />
    </Pass>
  )
}

/** The subject on its stand, and perhaps a plate between it and the light. */
export function ScenePass(): ReactElement {
  const { params, result, stop } = useFigure<typeof definition>()
  const { subject, point } = result
  const source = params.lightType === 'directional' ? plus(point, params.lightPosition, 0.7) : params.lightPosition
  const facingLight = new Matrix4().lookAt(vec3(source), vec3(point), vec3([0, 1, 0]))
  const stand = part(disc, undefined, { at: [0, boundsOf([subject]).min.y - 0.05, 0] })
  const blocker = part(plate, undefined, facingLight.setPosition(...mix(point, source, 0.68)))
  // The tour's close-ups have no room for the stand.
  const stands = (!stop || stop === 'no-shadows') && !isPosed(params) ? [stand] : []
  const props = (params.blocker ? [...stands, blocker] : stands).map((one) => ({
    ...one,
    uniforms: MATTE_GREY,
  }))
  return <PhongPass id="shade" parts={[subject, ...props]} term={params.term} />
}
