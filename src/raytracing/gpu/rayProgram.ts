import { DataTexture, FloatType, RGBAFormat } from 'three'
import { shapeNumbers } from '../cpu/packing'
import { SHAPE_TYPES, type RaySurface } from '../scene/surfaces'
import type { Program, Uniforms } from '../../stage/passes/passes'

const COUNT_NAMES = ['SPHERES', 'PLANES', 'BOXES', 'TRIANGLES']
const variants = new WeakMap<Program, Map<string, Program>>()

/** A program that includes scene.glsl, compiled for this scene's counts: a general one is far slower. */
export function rayProgram(general: Program, surfaces: RaySurface[]): Program {
  const count = (type: string): number => surfaces.filter((surface) => surface.type === type).length
  const defines = SHAPE_TYPES.map((type, index) => `#define ${COUNT_NAMES[index]} ${count(type)}\n`).join('')
  const known = variants.get(general) ?? new Map<string, Program>()
  variants.set(general, known)
  if (!known.has(defines)) known.set(defines, { ...general, fragment: defines + general.fragment })
  return known.get(defines)!
}

/** The uniforms of scene.glsl. */
export function rayUniforms(surfaces: RaySurface[]): Uniforms {
  const texels = new Float32Array(16 * Math.max(1, surfaces.length))
  surfaces.forEach(({ material: { color, kd, checker, checkerSize, ks, shininess, kr, kt, emission, ior } }, row) =>
    texels.set([...color, kd, ...checker, checkerSize, ks, shininess, kr, kt, ...emission, ior], row * 16),
  )
  const materials = new DataTexture(texels, 4, texels.length / 16, RGBAFormat, FloatType)
  materials.needsUpdate = true
  // One spare entry, since an array may not be empty.
  return { shapes: [...surfaces.flatMap(shapeNumbers), 0, 0, 0, 0], materials }
}
