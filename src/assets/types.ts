import type { BufferGeometry, Matrix4, Texture } from 'three'
import type { Phrase } from '../i18n/phrases'
import type { Vec3 } from '../math/tuples'

/** A built-in name, a URL, a file, or a file together with its side files. */
export type Source = string | Blob | Blob[]

/** One thing to draw. Scenes are plain lists of parts, so that models can read them without a GPU. */
export interface Part {
  geometry: BufferGeometry
  /** Object space to world space. */
  matrix: Matrix4
  /** Linear RGB. */
  color: Vec3
  map?: Texture
  mode?: 'triangles' | 'lines' | 'points'
  /** Values for this part alone; they win over those of the draw. */
  uniforms?: Record<string, unknown>
}

export interface Model {
  name: string
  /** Indexed triangles in the file's own units, always with normals and texture coordinates. */
  geometry: BufferGeometry
  /** Centres the geometry and scales its longest side to [−1, 1]. */
  fit: Matrix4
  /** Vertices and triangles as the file lists them, before vertices are split for normals or texture seams. */
  topology: {
    positions: Float32Array
    indices: Uint32Array
    /** If an OBJ, PLY or OFF has more than triangles: each face's corner count n. It is the next n − 2 triangles. */
    faceSizes?: Uint32Array
  }
  /** Where the file has the point that is 0 here, if the mesh lies too far out for 32-bit numbers. */
  origin?: Vec3
  /** The image of its materials. Several share an atlas. */
  picture?: Picture
  /** The geometry with texture coordinates for the atlas, if there is one. */
  painted?: BufferGeometry
  /** The geometry without its materials' colours, if it has any. */
  unpainted?: BufferGeometry
  /** What was left out of the file's shape, and of its look. */
  notes?: Phrase[]
  lookNotes?: Phrase[]
}

export interface Picture {
  name: string
  width: number
  height: number
  /** Fills a canvas of any size. Only this needs a DOM. */
  paint(context: CanvasRenderingContext2D, width: number, height: number): void
  /** `paint` shows a light ground where the image is transparent. This is the image without it. */
  withAlpha?: Picture
  /** For HDR and EXR: linear colour that goes beyond 1. */
  radiance?(): Texture
  /** A latitude-longitude panorama, if the image is a cube map laid flat. */
  asPanorama?(): Picture | undefined
}

/** A MERL table in 1/sr: all of red, then green, then blue. */
export interface MeasuredBrdf {
  table: Float32Array
}

/** What the file params and React children turned into. */
export interface Assets {
  model?: Model
  texture?: Picture
  brdf?: MeasuredBrdf
  children?: Part[]
}

export interface LoadOptions {
  signal?: AbortSignal
  /** `fraction` is undefined while the size is unknown. */
  onProgress?(fraction: number | undefined): void
}
