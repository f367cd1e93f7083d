import discard from './shaders/discard.frag.glsl'
import eye from './shaders/eye.vert.glsl'
import flat from './shaders/flat.frag.glsl'
import gouraudFragment from './shaders/gouraud.frag.glsl'
import gouraudVertex from './shaders/gouraud.vert.glsl'
import lambda from './shaders/lambda.frag.glsl'
import normal from './shaders/normal.frag.glsl'
import phong from './shaders/phong.frag.glsl'
import ripples from './shaders/ripples.frag.glsl'
import shrinkGeometry from './shaders/shrink.geom.glsl'
import shrinkVertex from './shaders/shrink.vert.glsl'
import toon from './shaders/toon.frag.glsl'
import waves from './shaders/waves.vert.glsl'

/** The figure's own vertex and fragment shaders that draw a model, under its standard names. */
export const BASIC_CODE = [discard, flat, gouraudFragment, gouraudVertex, eye, lambda, normal, phong, toon, waves]

export const PRESET_CODE = [...BASIC_CODE, '', shrinkVertex, shrinkGeometry, ripples]
