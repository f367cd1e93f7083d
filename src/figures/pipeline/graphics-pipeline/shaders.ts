// The programmable stages. The first and the last are the twins of mesh.vert.glsl and mesh.frag.glsl.
import { Vector4, type Matrix4 } from 'three'
import { cross, dot3, homogeneous, lengthOf, minus, plus, scaled, unit, type Vec3, type Vec4 } from '#math'
import type { Params } from './params'

export type Uniforms = { modelView: Matrix4; projection: Matrix4; toLight: Vec3 }

/** What a vertex shader puts out. */
export interface Vertex {
  clip: Vec4
  eye: Vec3
  normal: Vec3
  color: Vec3
}

const transformed = (matrix: Matrix4, vector: Vec3, w: number): Vec3 =>
  new Vector4(...vector, w).applyMatrix4(matrix).toArray().slice(0, 3) as Vec3

export function vertexShader([position, normal, color]: Vec3[], { modelView, projection }: Uniforms): Vertex {
  const eye = transformed(modelView, position, 1)
  return { clip: homogeneous(projection, eye), eye, normal: transformed(modelView, normal, 0), color }
}

const weighted = <T extends number[]>([a, b, c]: T[], [u, v, w]: Vec3): T =>
  a.map((_, index) => u * a[index] + v * b[index] + w * c[index]) as T

export const interpolate = (corners: Vertex[], name: 'eye' | 'normal' | 'color', weights: Vec3): Vec3 =>
  weighted(
    corners.map((corner) => corner[name]),
    weights,
  )

/** A new vertex at `eye`, with the normal and colour that these weights give. */
const vertexAt = (eye: Vec3, corners: Vertex[], weights: Vec3, { projection }: Uniforms): Vertex => ({
  clip: homogeneous(projection, eye),
  eye,
  normal: interpolate(corners, 'normal', weights),
  color: interpolate(corners, 'color', weights),
})

/** How far Phong tessellation moves a point from the flat triangle towards its corners' tangent planes. */
const BULGE = 0.75

/** Splits a triangle into level² smaller ones, which bulge as its normals suggest. */
export function tessellationShader(corners: Vertex[], level: number, uniforms: Uniforms): Vertex[][] {
  const evaluate = (i: number, j: number): Vertex => {
    const weights: Vec3 = [(level - i - j) / level, i / level, j / level]
    const flat = interpolate(corners, 'eye', weights)
    const onTangentPlanes = corners.map(({ eye, normal }) =>
      plus(flat, unit(normal), -BULGE * dot3(minus(flat, eye), unit(normal))),
    )
    return vertexAt(weighted(onTangentPlanes, weights), corners, weights, uniforms)
  }
  const grid = Array.from({ length: level + 1 }, (_, i) =>
    Array.from({ length: level + 1 - i }, (_, j) => evaluate(i, j)),
  )
  const triangles: Vertex[][] = []
  for (let i = 0; i < level; i++)
    for (let j = 0; i + j < level; j++) {
      triangles.push([grid[i][j], grid[i + 1][j], grid[i][j + 1]])
      if (i + j < level - 1) triangles.push([grid[i + 1][j], grid[i + 1][j + 1], grid[i][j + 1]])
    }
  return triangles
}

const MIDDLE: Vec3 = [1 / 3, 1 / 3, 1 / 3]

/** Sees a whole triangle, and emits a smaller one, or the three sides of a spike. */
export function geometryShader(corners: Vertex[], kind: Params['geometryShader'], uniforms: Uniforms): Vertex[][] {
  const centre = interpolate(corners, 'eye', MIDDLE)
  if (kind === 'shrink') {
    const shrunk = corners.map((corner) => {
      const eye = plus(centre, minus(corner.eye, centre), 0.7)
      return { ...corner, eye, clip: homogeneous(uniforms.projection, eye) }
    })
    return [shrunk]
  }
  const [a, b, c] = corners.map(({ eye }) => eye)
  const across = cross(minus(b, a), minus(c, a))
  const tip = vertexAt(plus(centre, unit(across), 0.55 * Math.sqrt(lengthOf(across))), corners, MIDDLE, uniforms)
  return corners.map((corner, index) => [corner, corners[(index + 1) % 3], tip])
}

/** Linear colour. */
export function fragmentShader(normal: Vec3, color: Vec3, { toLight }: Uniforms): Vec3 {
  const cosine = Math.max(dot3(unit(normal), toLight), 0)
  return scaled(color, 0.2 + 1.05 * cosine)
}
