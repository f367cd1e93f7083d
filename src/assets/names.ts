import type { Source } from './types'

export const MODEL_NAMES = ['teapot', 'sphere', 'torus', 'knot', 'cube', 'cylinder', 'plane', 'bust'] as const
export const TEXTURE_NAMES = ['checker', 'grid', 'bricks'] as const

export const FILE_ENDINGS = {
  model: ['.obj', '.gltf', '.glb', '.ply', '.stl', '.bin'],
  texture: ['.png', '.jpg', '.jpeg', '.webp'],
  brdf: ['.binary'],
}

/** Among files chosen together, the one that the others belong to. */
export function mainFile(files: Blob[]): Blob {
  return files.find((file) => /\.(obj|gltf|glb|ply|stl)$/i.test(sourceName(file))) ?? files[0]
}

export function sourceName(source: Source): string {
  if (Array.isArray(source)) return sourceName(mainFile(source))
  if (typeof source !== 'string') return (source as File).name ?? 'Blob'
  return source.startsWith('data:') ? 'data:…' : source
}
