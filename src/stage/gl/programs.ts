import { BufferAttribute, BufferGeometry } from 'three'
import { part } from '../../assets/models/parts'
import copy from '../glsl/copy.frag.glsl'
import flat from '../glsl/flat.frag.glsl'
import lit from '../glsl/lit.frag.glsl'
import partlyLit from '../glsl/partlyLit.frag.glsl'
import screenVertex from '../glsl/screen.vert.glsl'
import surfaceVertex from '../glsl/surface.vert.glsl'
import { draw, type DrawData, type Program, type Uniforms } from '../passes/passes'

/** A program for parts. Its fragment shader may `#include` surface.glsl. */
export const surfaceProgram = (name: string, fragment: string, constants?: string[]): Program => ({
  name,
  vertex: surfaceVertex,
  fragment,
  constants,
})

/** A program for `drawScreen`. Its fragment shader gets `screenUv`. */
export const screenProgram = (name: string, fragment: string): Program => ({ name, vertex: screenVertex, fragment })

/** Takes `lightPosition` and `opacity`. */
export const litProgram = surfaceProgram('lit', lit)

/** Takes a homogeneous `light`, and its `visibility` from 0 to 1. */
export const sceneProgram = surfaceProgram('scene', partlyLit)

/** Takes `flatColor`, as sRGB and alpha. */
export const flatProgram = surfaceProgram('flat', flat)

export const fillProgram = screenProgram('fill', flat)

/** Takes `image`. */
export const copyProgram = screenProgram('copy', copy)

const corners = new BufferAttribute(new Float32Array([-1, -1, 0, 3, -1, 0, -1, 3, 0]), 3)
export const wholeScreen = [part(new BufferGeometry().setAttribute('position', corners))]

export const drawScreen = (program: Program, uniforms?: Uniforms): DrawData =>
  draw('wholeScreen', wholeScreen, program, uniforms)
