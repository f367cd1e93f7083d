import { Matrix4 } from 'three'
import { placement, type Assets } from '#assets'
import { clamp, projectionMatrix, radians, rememberLast, rememberLastOn, unit, type Vec2 } from '#math'
import { addressesOf, fillBuffers, type Buffers } from './buffers'
import { drawElements, toWindow } from './drawCall'
import type { Params } from './params'
import { backwards, forwards, nowhere } from './trail'

const projection = projectionMatrix({
  ...{ projection: 'perspective', fovy: 32, aspect: 4 / 3, near: 2.6, far: 6 },
  ...{ left: 0, right: 0, bottom: 0, top: 0 },
})
const TO_LIGHT = unit([0.15, 0.6, 0.78])
/** Every mesh is scaled to this radius, and leans by this many degrees. */
const RADIUS = 1.25
const LEAN = -12

const buffersOf = rememberLast(fillBuffers)

/** Following another vertex or pixel does not draw again. */
const drawn = rememberLastOn<Params & { buffers: Buffers }, ReturnType<typeof drawElements>>(
  ['buffers', 'turn', 'position', 'stride', 'offsets', 'tessellation', 'geometryShader', 'cull', 'depthTest', 'rows'],
  ({ buffers, ...params }) => {
    const modelView = new Matrix4()
      .makeRotationX(radians(LEAN))
      .setPosition(...params.position)
      .multiply(placement({ turn: params.turn, scale: RADIUS / (buffers.radius || 1) }))
    const size: Vec2 = [Math.round((4 * params.rows) / 3), params.rows]
    return drawElements(buffers, { modelView, projection, toLight: TO_LIGHT }, size, params)
  },
)

export function model(params: Params, assets: Assets) {
  const buffers = buffersOf(assets.model!, params.model)
  const call = drawn({ ...params, buffers })
  const { size, vertices, framebuffer } = call
  const vertex = Math.min(params.vertex, buffers.vertexCount - 1)
  const { clip } = vertices[vertex]
  const windowPosition = clip[3] > 1e-9 ? toWindow(clip, size) : null

  const pixelAt = (point: number[]): Vec2 =>
    size.map((side, axis) => clamp(Math.floor(point[axis]), 0, side - 1)) as Vec2
  const shownAt = ([x, y]: Vec2) => framebuffer.get(y * size[0] + x)
  const probed = pixelAt(toWindow([...params.probe, 0, 1], size))
  const pixel = params.follow === 'vertex' && windowPosition ? pixelAt(windowPosition) : probed
  const shown = shownAt(pixel)
  const trail = params.follow === 'vertex' ? forwards(call, vertex) : shown ? backwards(call, shown) : nowhere(vertex)
  return {
    ...{ call, trail, pixel, shown },
    rivals: call.fragments.filter(({ pixel: [x, y] }) => x === pixel[0] && y === pixel[1]),
    vertexCount: buffers.vertexCount,
    triangleCount: call.assembled.length,
    culledCount: call.clipped.length - call.kept.length,
    fragmentCount: call.fragments.length,
    addresses: addressesOf(vertex, params.stride, params.offsets),
    clipPosition: clip,
    windowPosition,
    viewportSize: size,
    color: shownAt(probed)?.color ?? null,
  }
}

export type Result = ReturnType<typeof model>
