import twoSided from '../glsl/twoSided.frag.glsl'
import { surfaceProgram } from './programs'

/** For open surfaces, such as a patch or a cloth. Takes `lightPosition`. */
export const twoSidedProgram = surfaceProgram('twoSided', twoSided)
