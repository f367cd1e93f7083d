/** The most that `max_vertices` may be. It is what OpenGL 3.3 promises. */
export const MOST_EMITTED = 256
/** Texels in a row of `gfx_vertices`, which holds for each vertex of each primitive its index and then its attributes. */
export const VERTEX_ROW = 2048

export interface GeometryLayout {
  /** The corners of a primitive that goes in, and of one that comes out. */
  takes: number
  gives: number
  maxVertices: number
  /** How often the whole runs for each primitive that goes in. */
  runs: number
}
