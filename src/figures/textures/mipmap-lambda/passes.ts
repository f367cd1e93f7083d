import type { Texture } from 'three'
import { fromHex } from '#math'
import { CLEAR_COLOR_AND_DEPTH, draw, drawScreen, gl, surfaceProgram, type Pass } from '#stage'
import fragment from './lambda.frag.glsl'
import { anisotropyInUse } from './levelOfDetail'
import type { Result } from './model'
import type { Params } from './params'
import posedVertex from './posed.vert.glsl'
import { LEVEL_COLORS } from './textures'

const sceneProgram = surfaceProgram('mipmap', fragment)
const posedProgram = { name: 'posed', vertex: posedVertex, fragment }

export function mipmapPasses(params: Params, result: Result, image: Texture, comparedImage: Texture): Pass[] {
  const { derivatives, compare, lodBias } = params
  const { surface, tiles, size, pixelCentre, uv } = result
  const uniforms = {
    ...{ image, comparedImage, compare, lodBias, tiles },
    display: ['texture', 'lambda', 'levels'].indexOf(params.display),
    anisotropy: anisotropyInUse(params),
    levelColors: LEVEL_COLORS.flatMap(fromHex),
  }
  const uvPerPixel = derivatives?.map((texels, index) => texels / size[index % 2])
  const drawing = uvPerPixel
    ? drawScreen(posedProgram, { ...uniforms, tiles: 1, probe: pixelCentre, probeUv: uv, uvPerPixel })
    : draw('model', [surface], sceneProgram, uniforms)
  return [{ id: 'draw', commands: [CLEAR_COLOR_AND_DEPTH, gl.enable('DEPTH_TEST'), drawing] }]
}
