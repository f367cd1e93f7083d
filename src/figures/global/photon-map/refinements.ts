import { DataTexture, RedIntegerFormat, RGBAIntegerFormat, UnsignedIntType, type PixelFormat } from 'three'
import {
  lensOf,
  packScene,
  pathRefinement,
  tracerProgram,
  transportOf,
  type RayScene,
  type Refinement,
} from '#raytracing'
import gatherSource from './gather.frag.glsl'
import { radiusFor } from './model'
import type { Params } from './params'
import { KINDS, ROW } from './photonMap'
import type { Traced } from './tracePhotons'

const CLASSIC_SAMPLES = 8

/** Mirrors, glass and shadow rays, with no light from other surfaces. */
export const classicImage = (scene: RayScene, seed: number): Refinement =>
  pathRefinement(
    transportOf({ scene, seed, method: 'distributed', sampling: 'light', maxBounces: 6, gloss: 0, aperture: 0 }),
    CLASSIC_SAMPLES,
  )

export function mapTextures({ photons, starts }: Traced): Record<'photons' | 'starts', DataTexture> {
  const texture = (words: Uint32Array, each: number, format: PixelFormat): DataTexture =>
    Object.assign(new DataTexture(words, ROW, words.length / each / ROW, format, UnsignedIntType), {
      needsUpdate: true,
    })
  return { photons: texture(photons, 4, RGBAIntegerFormat), starts: texture(starts, 1, RedIntegerFormat) }
}

type Gathering = Pick<Params, 'scene' | 'gather' | 'radius' | 'causticRadius' | 'count' | 'directLight'>

export function gatheredImage(
  settings: Gathering,
  { gridOrigin, cellsPerUnit, photonPower }: Traced,
  textures: ReturnType<typeof mapTextures>,
): Refinement {
  const { scene, gather, count, directLight } = settings
  const packed = packScene(scene)
  const uniforms = {
    ...lensOf(scene),
    ...textures,
    gridOrigin,
    cellsPerUnit,
    photonPower,
    background: packed.background,
    radii: KINDS.map((_, kind) => radiusFor(settings, kind)),
    wanted: count,
    firstKind: directLight === 'photons' ? 0 : 1,
    emissionShare: directLight === 'rays' ? 0 : 1,
  }
  return {
    program: tracerProgram('gather', gatherSource, packed, { FINDS_NEAREST: gather === 'count' }),
    uniforms,
    samples: 1,
  }
}
