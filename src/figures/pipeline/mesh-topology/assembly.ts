import type { Vec2 } from '#math'
import { readIndices, VERTEX_COUNT, type Params } from './params'

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: Math.max(0, count) }, (_, index) => make(index))

/** Each primitive as positions in a stream of n vertices. */
const PATTERNS: Record<Params['primitive'], (n: number) => number[][]> = {
  POINTS: (n) => times(n, (i) => [i]),
  LINES: (n) => times(Math.floor(n / 2), (i) => [2 * i, 2 * i + 1]),
  LINE_STRIP: (n) => times(n - 1, (i) => [i, i + 1]),
  LINE_LOOP: (n) => times(n > 1 ? n : 0, (i) => [i, (i + 1) % n]),
  TRIANGLES: (n) => times(Math.floor(n / 3), (i) => [3 * i, 3 * i + 1, 3 * i + 2]),
  // Every other triangle swaps its first two vertices, so that all wind the same way.
  TRIANGLE_STRIP: (n) => times(n - 2, (i) => (i % 2 ? [i + 1, i, i + 2] : [i, i + 1, i + 2])),
  TRIANGLE_FAN: (n) => times(n - 2, (i) => [0, i + 1, i + 2]),
}

const signedArea = ([a, b, c]: Vec2[]): number => ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2

export function assemble({ primitive, drawCall, first, count, indices, vertices, frontFace, cullFace }: Params) {
  const stream =
    drawCall === 'elements' ? readIndices(indices) : times(Math.min(count, VERTEX_COUNT - first), (i) => first + i)
  const pattern = PATTERNS[primitive](stream.length)
  const primitives = pattern.map((places) => places.map((place) => stream[place]))
  const areas = primitives.map((corners) =>
    corners.length === 3 ? signedArea(corners.map((index) => vertices[index])) : 0,
  )
  const frontFacing = areas.map((area) => (Math.abs(area) < 1e-12 ? null : area > 0 === (frontFace === 'CCW')))
  return {
    ...{ stream, primitives, areas, frontFacing },
    primitiveCount: primitives.length,
    culled: frontFacing.map((isFront) => isFront !== null && cullFace === (isFront ? 'FRONT' : 'BACK')),
    leftOver: stream.length - new Set(pattern.flat()).size,
  }
}
