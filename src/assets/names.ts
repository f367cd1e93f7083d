import type { Source } from './types'

export const MODEL_NAMES = ['teapot', 'sphere', 'torus', 'knot', 'cube', 'cylinder', 'plane', 'bust'] as const
export const TEXTURE_NAMES = ['checker', 'grid', 'bricks'] as const

export const FILE_ENDINGS = {
  model: ['.obj', '.gltf', '.glb', '.ply', '.stl', '.off', '.dae', '.3ds', '.drc'],
  texture: [
    '.png',
    '.jpg',
    '.jpeg',
    '.webp',
    '.gif',
    '.bmp',
    '.tga',
    '.ppm',
    '.pgm',
    '.pbm',
    '.pnm',
    '.pfm',
    '.hdr',
    '.exr',
  ],
  brdf: ['.binary'],
}

export const hasEnding = (file: Blob, kind: keyof typeof FILE_ENDINGS): boolean =>
  FILE_ENDINGS[kind].some((ending) => sourceName(file).toLowerCase().endsWith(ending))

/** Among files chosen together, the one that the others belong to. */
export function mainFile(files: Blob[]): Blob {
  return files.find((file) => hasEnding(file, 'model')) ?? files[0]
}

export function sourceName(source: Source): string {
  if (Array.isArray(source)) return sourceName(mainFile(source))
  if (typeof source !== 'string') return (source as File).name ?? 'Blob'
  return source.startsWith('data:') ? 'data:…' : source
}
