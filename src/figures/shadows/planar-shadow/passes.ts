import { fromHex, fromRows } from '#math'
import {
  CLEAR_ALL,
  draw,
  flatProgram,
  gl,
  linked,
  NO_COLOR,
  sceneProgram,
  tintStencil,
  uniform,
  type Pass,
  type Program,
} from '#stage'
import flatten from './flatten.vert.glsl'
import type { Result } from './model'
import type { Params } from './params'

const flattenProgram: Program = { name: 'flatten', vertex: flatten, fragment: flatProgram.fragment }
const SHADOW_COLOR = fromHex('#585d6b')
const DEPTH_TEST = gl.enable('DEPTH_TEST')
const STENCIL_TEST = gl.enable('STENCIL_TEST')

export function planarPasses(params: Params, result: Result, step: string): Pass[] {
  const { occluders, receiver, slab, light, shadowMatrix, outcome } = result
  const lit = { light, visibility: 1 }
  const start = [CLEAR_ALL, DEPTH_TEST, draw('slab', [slab], sceneProgram, lit)]
  const drawReceiver = draw('receiver', [receiver], sceneProgram, lit)
  const drawFlattened = [
    linked(params, 'keepW', uniform('keepW', 'true', true, false)),
    draw('object', outcome === 'light-in-plane' ? [] : occluders, flattenProgram, {
      shadowMatrix: fromRows(shadowMatrix),
      flatColor: [...SHADOW_COLOR, params.opacity],
    }),
  ]
  const occluder = { id: 'occluder', commands: [DEPTH_TEST, draw('object', occluders, sceneProgram, lit)] }

  if (params.method === 'paint') {
    const offset = [linked(params, 'polygonOffset', gl.enable('POLYGON_OFFSET_FILL')), gl.polygonOffset(-1, -4)]
    const blend = [gl.enable('BLEND'), gl.blendFunc('SRC_ALPHA', 'ONE_MINUS_SRC_ALPHA')]
    return [
      { id: 'receiver', commands: [...start, drawReceiver] },
      { id: 'shadow', commands: [DEPTH_TEST, gl.depthMask(false), ...offset, ...blend, ...drawFlattened] },
      occluder,
    ]
  }
  const aid = (id: string): Pass[] => (step === id ? [tintStencil(id)] : [])
  const writeOne = [STENCIL_TEST, gl.stencilFunc('ALWAYS', 1, 0xff), gl.stencilOp('KEEP', 'KEEP', 'REPLACE')]
  const writeZero = [STENCIL_TEST, gl.stencilFunc('EQUAL', 1, 0xff), gl.stencilOp('KEEP', 'KEEP', 'ZERO')]
  const whereZero = [STENCIL_TEST, gl.stencilFunc('EQUAL', 0, 0xff)]
  return [
    { id: 'mark', commands: [...start, ...writeOne, drawReceiver] },
    ...aid('mark'),
    { id: 'unmark', commands: [NO_COLOR, ...writeZero, ...drawFlattened] },
    ...aid('unmark'),
    {
      id: 'darken',
      commands: [DEPTH_TEST, gl.depthFunc('LEQUAL'), ...whereZero, uniform('visibility', '0', 0, 1), drawReceiver],
    },
    occluder,
  ]
}
