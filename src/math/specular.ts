import { dot3, plus, unit } from './triples'
import type { Vec3 } from './tuples'

/** Phong's R · V or Blinn's N · H, from unit vectors. The twin of stage/glsl/specular.glsl. */
export function specularCosineOf(model: 'phong' | 'blinn', N: Vec3, L: Vec3, V: Vec3): number {
  return model === 'blinn' ? dot3(N, unit(plus(L, V))) : 2 * dot3(N, L) * dot3(N, V) - dot3(L, V)
}
