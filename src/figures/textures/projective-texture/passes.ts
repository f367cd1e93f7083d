import type { Texture } from 'three'
import { fromRows } from '#math'
import { CLEAR_COLOR_AND_DEPTH, draw, gl, linked, uniform, type PassData, type Program } from '#stage'
import type { Result } from './model'
import type { Params } from './params'
import fragment from './project.frag.glsl'
import vertex from './project.vert.glsl'

const program: Program = { name: 'project', vertex, fragment }

export function projectorPasses(
  params: Params,
  { parts, projector, textureMatrix }: Result,
  image: Texture,
): PassData[] {
  const withoutBias = projector.projectionMatrix.clone().multiply(projector.matrixWorldInverse)
  const commands = [
    CLEAR_COLOR_AND_DEPTH,
    gl.enable('DEPTH_TEST'),
    uniform('textureMatrix', 'B * P * V', fromRows(textureMatrix), withoutBias),
    linked(params, 'testQ', uniform('testQ', 'true', true, false)),
    draw('scene', parts, program, {
      image,
      projectorPosition: params.projectorPosition,
      dividePerVertex: params.divide === 'vertex',
      showCoordinates: params.display === 'coordinates',
    }),
  ]
  return [{ id: 'project', commands }]
}
