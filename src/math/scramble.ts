/** Mixes the bits of a 32-bit number exactly as stage/glsl/scramble.glsl does, so that models can follow shaders. */
export function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16) ^ 0x9e3779b9, 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return (bits ^ (bits >>> 16)) >>> 0
}
