import { unit, type Vec3 } from '#math'
import {
  areaVectorOf,
  averageOf,
  edgesOf,
  endsOf,
  facesOf,
  isBoundary,
  isSharp,
  normalOf,
  outlineOf,
  pointOf,
  spokesOf,
  verticesOf,
  type Mesh,
} from './halfEdges'
import type { Scheme } from './masks'

/** More lines or dots than this would hide the surface, so none are drawn. */
const MOST_LINES = 5000
const MOST_DOTS = 200

/** A point to mark while the surface there faces the eye. */
export interface Mark {
  point: Vec3
  normal: Vec3
}

export const normalAcross = (mesh: Mesh, halves: number[]): Vec3 =>
  averageOf(halves.filter((half) => mesh.face[half] >= 0).map((half) => normalOf(mesh, mesh.face[half])))

export const fewOrNone = <T>(items: T[], most = MOST_DOTS): T[] => (items.length > most ? [] : items)

/** A mesh as flat-shaded triangles and lines, with its counts. */
export function* drawingOf(mesh: Mesh, scheme: Scheme) {
  const faces = facesOf(mesh)
  const edges = edgesOf(mesh)
  const vertices = verticesOf(mesh)
  const positions: number[] = []
  const normals: number[] = []
  for (const face of faces) {
    const outline = outlineOf(mesh, face)
    const normal = unit(areaVectorOf(outline))
    for (let at = 2; at < outline.length; at++) {
      positions.push(...outline[0], ...outline[at - 1], ...outline[at])
      normals.push(...normal, ...normal, ...normal)
    }
    if (face % 2000 === 0) yield
  }
  const linesOf = (halves: number[]): Vec3[] => fewOrNone(halves, MOST_LINES).flatMap((half) => endsOf(mesh, half))
  const extraordinary = vertices.filter((vertex) => {
    const spokes = spokesOf(mesh, vertex)
    return spokes.length !== (scheme === 'loop' ? 6 : 4) && !spokes.some((half) => isBoundary(mesh, half))
  })
  return {
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    edges: linesOf(edges),
    sharpEdges: linesOf(edges.filter((half) => isSharp(mesh, half))),
    extraordinary: fewOrNone(extraordinary).map((vertex): Mark => ({
      point: pointOf(mesh, vertex),
      normal: normalAcross(mesh, spokesOf(mesh, vertex)),
    })),
    counts: {
      vertexCount: vertices.length,
      edgeCount: edges.length,
      faceCount: faces.length,
      extraordinaryCount: extraordinary.length,
    },
  }
}

export type Drawing = ReturnType<typeof drawingOf> extends Generator<unknown, infer Made> ? Made : never
