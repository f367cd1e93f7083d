import { fromHex } from '../../math/color'
import { STENCIL_COLORS } from './buffers'
import partlyLit from '../glsl/partlyLit.frag.glsl'
import { gl, type PassData } from './passes'
import { drawScreen, fillProgram, surfaceProgram } from '../gl/programs'

/** Takes a homogeneous `light`, and its `visibility` from 0 to 1. */
export const sceneProgram = surfaceProgram('scene', partlyLit)

export const NO_COLOR = gl.colorMask(false, false, false, false)

/** An aid for steps that write only stencil: washes each pixel with the colour of its value, unless that is 0. */
export function tintStencil(id: string): PassData {
  const washes = STENCIL_COLORS.slice(1).flatMap((color, index) => [
    gl.stencilFunc(index < 4 ? 'EQUAL' : 'LEQUAL', index + 1, 0xff),
    drawScreen(fillProgram, { flatColor: [...fromHex(color), 0.6] }),
  ])
  const blend = [gl.enable('BLEND'), gl.blendFunc('SRC_ALPHA', 'ONE_MINUS_SRC_ALPHA')]
  return { id, aid: true, commands: [gl.enable('STENCIL_TEST'), ...blend, ...washes] }
}
