import {
  CLIP_PLANES,
  clipPolygon,
  divideByW,
  dot,
  facing,
  homogeneous,
  mix,
  projectionFactors,
  projectionMatrix,
  toRows,
  type Vec4,
} from '#math'
import type { Params } from './params'
import { triangleOf } from './triangles'

export interface Corner {
  name: string
  clip: Vec4
  /** For a corner that clipping made: the edge that it is on, and how far along. */
  cut?: { edge: string; t: number }
}

const PLANES = Object.values(CLIP_PLANES)

export const outcodeOf = (clip: Vec4): number =>
  PLANES.reduce((code, plane) => 2 * code + Number(dot(plane, clip) < 0), 0)

export const asBits = (outcode: number): string => outcode.toString(2).padStart(6, '0')

/** The polygon before any plane, and after each. */
function clipStages(triangle: Corner[]): Corner[][] {
  let named = triangle.length
  const cut = (from: Corner, to: Corner, t: number): Corner => ({
    name: String.fromCharCode(65 + named++),
    clip: mix(from.clip, to.clip, t),
    cut: { edge: from.name + to.name, t },
  })
  const stages = [triangle]
  for (const plane of PLANES) stages.push(clipPolygon(stages.at(-1)!, ({ clip }) => dot(plane, clip), cut))
  return stages
}

export function model(params: Params) {
  const inEye = triangleOf(params)
  const projection = projectionMatrix(params).multiply(facing(params.forward))
  const clipVertices = inEye.map((point) => homogeneous(projection, point).map((value) => value + 0) as Vec4)
  const { squash, orthographic } = projectionFactors(params, params.forward)

  // Dividing first loses the sign of w, which is all that tells behind the eye from in front of it.
  const dividesFirst = params.order === 'divide-first'
  const hasZeroW = dividesFirst && clipVertices.some(([, , , w]) => Math.abs(w) < 1e-12)
  const entering = dividesFirst && !hasZeroW ? clipVertices.map((clip): Vec4 => [...divideByW(clip), 1]) : clipVertices
  const triangle = entering.map((clip, index): Corner => ({ name: 'ABC'[index], clip }))

  const [a, b, c] = entering.map(outcodeOf)
  const or = a | b | c
  const and = a & b & c
  const trivial: 'accept' | 'reject' | null = or === 0 ? 'accept' : and !== 0 ? 'reject' : null
  const stages = and !== 0 || hasZeroW ? [triangle, ...PLANES.map(() => [])] : clipStages(triangle)
  return {
    projection,
    /** The picture is the same for either `forward`, so it is drawn with OpenGL's. */
    drawnProjection: projectionMatrix(params),
    inEye,
    stages,
    hasZeroW,
    combined: { or: asBits(or), and: asBits(and) },
    projectionMatrix: toRows(projection),
    squashMatrix: toRows(squash),
    orthographicMatrix: toRows(orthographic),
    squashed: inEye.map((point) => homogeneous(squash, point)).map((point) => (point[3] ? divideByW(point) : null)),
    clipVertices,
    outcodes: [a, b, c].map(asBits),
    trivial,
    clippedNdc: stages.at(-1)!.map(({ clip }) => divideByW(clip)),
  }
}

export type Result = ReturnType<typeof model>
