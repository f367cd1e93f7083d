import { useMemo, type ReactElement } from 'react'
import { BufferAttribute, BufferGeometry, Camera, InterleavedBuffer, InterleavedBufferAttribute, Sphere } from 'three'
import type { WebGLRenderTarget } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import type { Vec3 } from '#math'
import { Draw, Gl, Pass } from '#stage'
import { FLOAT_BYTES, trueStride, type Buffers } from './buffers'
import type { definition } from './definition'
import type { Primitive } from './drawCall'
import emittedVertex from './emitted.vert.glsl'
import fragment from './mesh.frag.glsl'
import vertex from './mesh.vert.glsl'
import { cornersOf } from './shapes'

const meshProgram = { name: 'mesh', vertex, fragment }
const emittedProgram = { name: 'emitted', vertex: emittedVertex, fragment }
/** The shaders bring their own matrices. */
const NO_CAMERA = new Camera()

/** The GPU gets the very bytes, stride and offsets, right or wrong. */
function vertexArray({ floats, indices, vertexCount }: Buffers, stride: number, offsets: Vec3): BufferGeometry {
  const step = trueStride(stride) / FLOAT_BYTES
  // WebGL may refuse a draw that reads past the end of a buffer, so zeros follow as far as the stride reaches.
  const reach = vertexCount + Math.ceil((Math.max(...offsets) / FLOAT_BYTES + 3) / step)
  const padded = new Float32Array(step * Math.max(reach, Math.ceil(floats.length / step)))
  padded.set(floats)
  const buffer = new InterleavedBuffer(padded, step)
  const geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1))
  for (const [index, name] of ['position', 'normal', 'color'].entries())
    geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, 3, offsets[index] / FLOAT_BYTES))
  // Or three would measure it, and read past the end as it did so.
  geometry.boundingSphere = new Sphere()
  return geometry
}

function emittedArray(primitives: Primitive[]): BufferGeometry {
  const corners = cornersOf(primitives)
  const attribute = (name: 'clip' | 'normal' | 'color', size: number): BufferAttribute =>
    new BufferAttribute(new Float32Array(corners.flatMap((corner): number[] => corner[name])), size)
  return new BufferGeometry()
    .setAttribute('position', attribute('clip', 4))
    .setAttribute('normal', attribute('normal', 3))
    .setAttribute('color', attribute('color', 3))
}

/** The draw call itself, made by the GPU into a framebuffer of the screen's few pixels. */
export function RealDraw({ framebuffer }: { framebuffer: WebGLRenderTarget }): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { stride, offsets } = params
  const { buffers, uniforms, assembled } = result.call
  const emitted = result.call.emitted === assembled ? undefined : result.call.emitted
  const parts = useMemo(
    () => [part(emitted ? emittedArray(emitted) : vertexArray(buffers, stride, offsets))],
    [emitted, buffers, stride, offsets],
  )
  return (
    <Pass id="tests" target={framebuffer} targetIs="reused">
      <Gl.ClearColor color={[0.06, 0.08, 0.13, 1]} />
      <Gl.Clear color depth />
      <Gl.Enable cap="CULL_FACE" param="cull" />
      <Gl.Enable cap="DEPTH_TEST" param="depthTest" />
      <Draw name="mesh" {...{ parts, uniforms }} program={emitted ? emittedProgram : meshProgram} camera={NO_CAMERA} />
    </Pass>
  )
}
