import * as v from 'valibot'
import { param, type ParamsOf } from '#core'
import { labelPhrase, Problem } from '#i18n'
import type { Vec2, Vec3, Vec4 } from '#math'
import { text } from './text'

const coordinate = v.pipe(v.number(), v.minValue(-1000), v.maxValue(1000))

function listOf<T>(
  size: number,
  fewest: number,
  most: number,
  complaint: 'badPolygon' | 'badPlanes',
): (data: unknown) => T[] {
  const schema = v.pipe(v.array(v.pipe(v.array(coordinate), v.length(size))), v.minLength(fewest), v.maxLength(most))
  return (data) => {
    if (v.is(schema, data)) return data as T[]
    throw new Problem(labelPhrase(text.labels, complaint))
  }
}

const POLYGON: Vec2[] = [
  [-1.4, -1],
  [1.4, -1.1],
  [1.5, 1.1],
  [0.9, 1.2],
  [0.55, -0.35],
  [0.1, 1.1],
  [-1.3, 0.9],
]
const PLANES: Vec4[] = [
  [0, -1, 0, -0.9],
  [-1, 0.45, 0.2, -0.9],
  [1, 0.5, 0.1, -1],
  [0.1, 0.4, 1, -0.9],
  [0, 0.4, -1, -0.9],
  [0.2, 1, 0.1, -1],
]

export const params = {
  shape: param.choice('sphere', ['sphere', 'plane', 'segment', 'triangle', 'polygon', 'box', 'polyhedron']),
  method: param.choice('moller-trumbore', ['moller-trumbore', 'projection']),
  origin: param.vector<Vec3>([-2.6, -0.3, 1.6]),
  direction: param.vector<Vec3>([1, 0.22, -0.5]),
  center: param.vector<Vec3>([0, 0, 0]),
  radius: param.number(1.2, { min: 0.001, max: 1000, slider: [0.2, 2], step: 0.05 }),
  plane: param.vector<Vec4>([-0.4, 1, 0.2, -0.2]),
  segment: param.points<Vec2[]>([
    [0.2, -1.2],
    [1, 1.3],
  ]),
  triangle: param.points<Vec3[]>([
    [-0.6, -1.1, -0.6],
    [1.7, -0.7, 0.9],
    [0.3, 1.5, -0.2],
  ]),
  box: param.points<Vec3[]>([
    [-1, -0.8, -0.8],
    [1.2, 0.8, 0.8],
  ]),
  polygon: param.data(POLYGON, listOf<Vec2>(2, 3, 32, 'badPolygon')),
  planes: param.data(PLANES, listOf<Vec4>(4, 1, 10, 'badPlanes')),
}

export type Params = ParamsOf<typeof params>
