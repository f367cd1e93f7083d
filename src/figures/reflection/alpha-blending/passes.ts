import { CircleGeometry, type OrthographicCamera, type WebGLRenderTarget } from 'three'
import { part } from '#assets'
import type { Vec3 } from '#math'
import {
  CLEAR_COLOR_AND_DEPTH,
  draw,
  drawScreen,
  flatCamera,
  gl,
  linked,
  screenProgram,
  surfaceProgram,
  type PassData,
} from '#stage'
import layerFragment from './layer.frag.glsl'
import { CENTRES, drawOrder, NAMES, RADIUS } from './layers'
import { blendFactors, isOpaque } from './model'
import type { Params } from './params'
import present from './present.frag.glsl'

const layerProgram = surfaceProgram('layer', layerFragment)
const presentProgram = screenProgram('present', present)
const disc = new CircleGeometry(RADIUS, 96)

/** It sees from z = 0 to z = −1, so a layer's window depth is just −z. */
export function layerCamera(aspect: number): OrthographicCamera {
  const camera = Object.assign(flatCamera([-1.1, 1.1], [-1.05, 1.15])(aspect), { near: 0, far: 1 })
  camera.updateProjectionMatrix()
  camera.userData.distanceRange = [0, 1]
  return camera
}

/** The layers go into a target, since the screen has no alpha to blend with. An aid shows it after `step`. */
export function blendPasses(params: Params, step: string, target: WebGLRenderTarget, background: Vec3): PassData[] {
  const { layers, depths, premultiplied, separateAlpha, blendSrc, blendDst } = params
  const into = { target, targetIs: 'screen-sized' } as const
  const drawLayer = (layer: number): PassData => ({
    ...into,
    id: `layer:${NAMES[layer]}`,
    commands: [
      linked(params, 'depthTest', gl.enable('DEPTH_TEST')),
      gl.depthMask(params.depthMask || isOpaque(layers[layer])),
      gl.enable('BLEND'),
      separateAlpha ? gl.blendFuncSeparate(...blendFactors(params)) : gl.blendFunc(blendSrc, blendDst),
      draw(`layer${NAMES[layer]}`, [part(disc, undefined, { at: [...CENTRES[layer], -depths[layer]] })], layerProgram, {
        layerColor: layers[layer],
        premultiplied,
      }),
    ],
  })
  const show = drawScreen(presentProgram, { image: target.texture, depthMap: target.depthTexture, background })
  const aid = { id: step, aid: true, commands: [gl.enable('DEPTH_TEST'), gl.depthFunc('ALWAYS'), show] }
  const clear = { ...into, id: 'clear', commands: [gl.clearColor(...params.clearColor), CLEAR_COLOR_AND_DEPTH] }
  return [clear, ...drawOrder(params).map(drawLayer)].flatMap((pass) => (pass.id === step ? [pass, aid] : [pass]))
}
