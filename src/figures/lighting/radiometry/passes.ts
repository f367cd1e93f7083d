import { BoxGeometry, Color, Matrix4 } from 'three'
import { builtInModel } from '../../../assets/builtInModels'
import { part } from '../../../assets/parts'
import { toSrgb } from '../../../math/color'
import { clamp, radians, type Vec3 } from '../../../math/tuples'
import { vec3 } from '../../../math/vectors'
import { CLEAR_COLOR_AND_DEPTH, draw, gl, type Pass } from '../../../stage/passes'
import { flatProgram, surfaceProgram } from '../../../stage/programs'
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

export function scenePasses({ area, tilt, sourceRadius, wavelength }: Params, { centre, intensity }: Result): Pass[] {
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
