import { BoxGeometry, CylinderGeometry } from 'three'
import { block, COLORS, part } from '#assets'
import { CLEAR_COLOR_AND_DEPTH, draw, gl, litProgram, surfaceProgram, type PassData } from '#stage'
import floorFragment from './floor.frag.glsl'
import type { Params } from './params'

const floorProgram = surfaceProgram('softShadow', floorFragment)
const PLATES = { disc: new CylinderGeometry(0.5, 0.5, 1, 64), square: new BoxGeometry() }

export function softPasses(params: Params, zoom: number): PassData[] {
  const { occluderSize, lightDistance, receiverDistance, shape, method } = params
  const floor = block(COLORS.paper, [0, -0.12 * zoom, 0], [5.4 * zoom, 0.12 * zoom, 4.6 * zoom])
  const occluder = part(PLATES[shape], COLORS.teal, {
    at: [0, receiverDistance, 0],
    scale: [occluderSize, 0.04 * zoom, occluderSize],
  })
  const sampling = {
    isDisc: shape === 'disc',
    samples: method === 'exact' ? 0 : params.samples,
    jitter: method === 'jittered',
  }
  const commands = [
    CLEAR_COLOR_AND_DEPTH,
    gl.enable('DEPTH_TEST'),
    gl.enable('CULL_FACE'),
    draw('floor', [floor], floorProgram, { ...params, ...sampling }),
    draw('occluder', [occluder], litProgram, { lightPosition: [0, lightDistance + receiverDistance, 0], opacity: 1 }),
  ]
  return [{ id: 'draw', commands }]
}
