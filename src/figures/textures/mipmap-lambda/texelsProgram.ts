import { surfaceProgram } from '#stage'
import texels from './texels.frag.glsl'

export const texelsProgram = surfaceProgram('texels', texels)
