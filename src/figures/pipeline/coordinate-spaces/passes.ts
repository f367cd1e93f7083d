import { Matrix4 } from 'three'
import { COLORS, part, type Model } from '#assets'
import { CLEAR_COLOR_AND_DEPTH, draw, gl, type PassData } from '#stage'
import fragment from './carried.frag.glsl'
import vertex from './carried.vert.glsl'

const program = { name: 'carried', vertex, fragment }

/** Draws the model in one space. With `worldToClip`, only what is inside the view volume shows. */
export function modelPasses(
  { geometry, fit }: Model,
  toWorld: Matrix4,
  worldToSpace: Matrix4,
  worldToClip?: Matrix4,
): PassData[] {
  const parts = [part(geometry, COLORS.clay, toWorld.clone().multiply(fit))]
  const uniforms = { worldToSpace, worldToClip: worldToClip ?? new Matrix4(), isClipped: worldToClip !== undefined }
  return [
    {
      id: 'window',
      commands: [CLEAR_COLOR_AND_DEPTH, gl.enable('DEPTH_TEST'), draw('model', parts, program, uniforms)],
    },
  ]
}
