import type { ReactElement } from 'react'
import { BoxGeometry, Color, Matrix4 } from 'three'
import { builtInModel, part, placement } from '#assets'
import { useFigure } from '#core'
import { clamp, radians, toSrgb, type Vec3 } from '#math'
import { ClearAndTestDepth, Draw, flatProgram, Pass, surfaceProgram } from '#stage'
import type { definition } from './definition'
import fragment from './irradiance.frag.glsl'
import { useCast } from './useCast'

const program = surfaceProgram('irradiance', fragment)
const box = new BoxGeometry()

/** The irradiance at which a surface's brightest channel is full. */
const WHITE_IRRADIANCE = 2

/** A pale hint of the wavelength's colour, with a brightest channel of 1. No screen can show the real one. */
function hueOf(wavelength: number): Vec3 {
  const { r, g, b } = new Color().setHSL(clamp((635 - wavelength) / 280, 0, 0.75), 1, 0.6)
  return [r, g, b]
}

export function ScenePass(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { hasPatch } = useCast()
  const side = Math.sqrt(params.area)
  const pose = new Matrix4()
    .makeRotationZ(-radians(params.tilt))
    .setPosition(...result.centre)
    .multiply(placement({ at: [0.01, 0, 0], scale: [0.02, side, side] }))
  const source = part(builtInModel('sphere')!.geometry, undefined, { scale: params.sourceRadius })
  const hue = hueOf(params.wavelength)
  const uniforms = { intensity: result.intensity, hue, whiteIrradiance: WHITE_IRRADIANCE }
  return (
    <Pass id="scene">
      <ClearAndTestDepth />
      {hasPatch && <Draw name="patch" parts={[part(box, undefined, pose)]} program={program} uniforms={uniforms} />}
      <Draw name="source" parts={[source]} program={flatProgram} uniforms={{ flatColor: [...toSrgb(hue), 1] }} />
    </Pass>
  )
}
