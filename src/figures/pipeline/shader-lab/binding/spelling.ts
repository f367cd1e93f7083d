import { BUILT_INTO_ES } from '../translating/obstacles'

/** Starts every name that the translation makes up. The compiler's messages are shown without it. */
export const OURS = 'gfx_'

/** Words that GLSL ES keeps for itself, uniforms that three would set, and names that it would replace. */
const TAKEN =
  /^(gl_|_?webgl_|NUM_\w*(LIGHT|PLANE)|(sample|filter|input|output|active|common|partition|patch|resource|half|fixed|buffer|(model|view|projection|modelView|normal)Matrix|cameraPosition|isOrthographic)$)/

/** Functions that older shaders write for themselves, since their GLSL lacks them. */
export const NEWER_FUNCTIONS =
  /^(inverse|transpose|determinant|outerProduct|round(Even)?|trunc|a?(sin|cos|tan)h|is(nan|inf)|modf|noise[1-4])$/

/** A name of the reader's, as the GPU gets it. */
export const spelt = (name: string): string =>
  (TAKEN.test(name) && !BUILT_INTO_ES.test(name) ? OURS + name : name).replace(/_(?=_)/g, '_0')

/** For a variable, which would hide the function that `texture2D` becomes. */
export const speltVariable = (name: string): string => (/^texture(Proj|Lod)?$/.test(name) ? OURS + name : spelt(name))

export const asWritten = (message: string): string => message.replace(/\bgfx_((vertex|geometry|fragment|in)_)?/g, '')
