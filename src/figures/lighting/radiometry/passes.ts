import { BoxGeometry, Color, Matrix4 } from 'three'
import { builtInModel, part } from '#assets'
import { clamp, radians, toSrgb, vec3, type Vec3 } from '#math'
import { CLEAR_COLOR_AND_DEPTH, draw, flatProgram, gl, surfaceProgram, type PassData } from '#stage'
import fragment from './irradiance.frag.glsl'
import type { Result } from './model'
import type { Params } from './params'

const program = surfaceProgram('irradiance', fragment)
const box = new BoxGeometry()

/** The irradiance at which a surface's brightest channel is full. */
const WHITE_IRRADIANCE = 2

/** A pale hint of the wavelength's colour, with a brightest channel of 1. No screen can show the real one. */
function hueOf(wavelength: number): Vec3 {
  const { r, g, b } = new Color().setHSL(clamp((635 - wavelength) / 280, 0, 0.75), 1, 0.6)
  return [r, g, b]
}

export function scenePasses(
  { area, tilt, sourceRadius, wavelength }: Params,
  { centre, intensity }: Result,
): PassData[] {
  const side = Math.sqrt(area)
  const patch = part(
    box,
    undefined,
    new Matrix4()
      .makeRotationZ(-radians(tilt))
      .setPosition(...centre)
      .multiply(new Matrix4().makeTranslation(0.01, 0, 0))
      .scale(vec3([0.02, side, side])),
  )
  const source = part(builtInModel('sphere')!.geometry, undefined, { scale: sourceRadius })
  const hue = hueOf(wavelength)
  const commands = [
    CLEAR_COLOR_AND_DEPTH,
    gl.enable('DEPTH_TEST'),
    draw('patch', [patch], program, { intensity, hue, whiteIrradiance: WHITE_IRRADIANCE }),
    draw('source', [source], flatProgram, { flatColor: [...toSrgb(hue), 1] }),
  ]
  return [{ id: 'scene', commands }]
}
