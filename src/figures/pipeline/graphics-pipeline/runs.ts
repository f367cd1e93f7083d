import type { DrawCall } from './drawCall'
import type { Params } from './params'
import type { Stage } from './stages'

/** How many times each stage runs in the draw call: null if it is switched off. */
export function runsOf(call: DrawCall, params: Params): Record<Stage, number | null> {
  const { vertices, assembled, tessellated, emitted, clipped, kept, fragments } = call
  const level = params.tessellation
  return {
    buffers: vertices.length,
    vertex: vertices.length,
    assembly: assembled.length,
    tessellation: level > 1 ? (assembled.length * (level + 1) * (level + 2)) / 2 : null,
    geometry: params.geometryShader === 'none' ? null : tessellated.length,
    clipping: emitted.length,
    viewport: clipped.length,
    culling: params.cull ? clipped.length : null,
    raster: kept.length,
    fragment: fragments.length,
    tests: params.depthTest ? fragments.length : null,
  }
}
