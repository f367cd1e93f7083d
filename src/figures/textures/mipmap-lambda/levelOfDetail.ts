import type { Vec2, Vec4 } from '#math'
import type { Params } from './params'

/** OpenGL's default TEXTURE_MIN_LOD. It stands in for log₂ 0. */
const MIN_LOD = -1000

export const anisotropyInUse = ({ minFilter, anisotropy }: Pick<Params, 'minFilter' | 'anisotropy'>): number =>
  minFilter === 'LINEAR_MIPMAP_LINEAR' ? anisotropy : 1

function chooseLevels(lambda: number, { minFilter }: Params, topLevel: number): { levels: number[]; blend: number } {
  if (!minFilter.includes('MIPMAP') || lambda <= 0) return { levels: [0], blend: 0 }
  if (lambda >= topLevel) return { levels: [topLevel], blend: 0 }
  // To the nearest level, halves going down. Slides often say ⌊λ⌋, which is not what OpenGL does.
  if (minFilter.endsWith('NEAREST')) return { levels: [Math.ceil(lambda + 0.5) - 1], blend: 0 }
  const finer = Math.floor(lambda)
  return { levels: [finer, finer + 1], blend: lambda - finer }
}

/** From a pixel's derivatives in texels to the levels that it reads. */
export function levelOfDetail([dudx, dvdx, dudy, dvdy]: Vec4, params: Params, topLevel: number) {
  const lengths = [Math.hypot(dudx, dvdx), Math.hypot(dudy, dvdy)]
  const rho = Math.max(...lengths)
  const shorter = Math.min(...lengths)
  // Each sample along the longer side only has to cover its own share of it.
  const samples = rho > 0 ? Math.min(Math.ceil(rho / shorter), anisotropyInUse(params)) : 1
  const lambda = Math.max(MIN_LOD, Math.log2(rho / samples) + params.lodBias)
  return { rho, samples, lambda, ...chooseLevels(lambda, params, topLevel) }
}

export const topLevelOf = (size: Vec2): number => Math.floor(Math.log2(Math.max(...size)))
