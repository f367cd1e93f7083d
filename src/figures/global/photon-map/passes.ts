import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  RedIntegerFormat,
  RGBAIntegerFormat,
  UnsignedIntType,
  type PixelFormat,
} from 'three'
import { part } from '#assets'
import { scaled, tripleAt, type Vec3 } from '#math'
import {
  lensOf,
  packScene,
  pathRefinement,
  sceneProgram,
  sketchPasses,
  surfacesOf,
  transportOf,
  type RayScene,
  type Refinement,
} from '#raytracing'
import { draw, gl, type PassData, type Program } from '#stage'
import gatherSource from './gather.frag.glsl'
import { radiusFor } from './model'
import type { Params } from './params'
import fragment from './photon.frag.glsl'
import vertex from './photon.vert.glsl'
import { colorOf, firstOfKind, KINDS, normalOf, ROW } from './photonMap'
import type { Traced } from './tracePhotons'

const dotProgram: Program = { name: 'photons', vertex, fragment }
const CLASSIC_SAMPLES = 8
const MOST_DOTS = 6000
/** Photons are light, so their room is dark in either theme. */
const NIGHT: Vec3 = [0.02, 0.025, 0.04]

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
    ...{ ...lensOf(scene), ...textures, gridOrigin, cellsPerUnit, photonPower },
    background: packed.background,
    radii: KINDS.map((_, kind) => radiusFor(settings, kind)),
    wanted: count,
    firstKind: directLight === 'photons' ? 0 : 1,
    emissionShare: directLight === 'rays' ? 0 : 1,
  }
  return {
    program: sceneProgram('gather', gatherSource, packed, [], { FINDS_NEAREST: gather === 'count' }),
    uniforms,
    samples: 1,
  }
}

/** An even share of the stored photons, as dots in their own colours. */
export function storedPasses(scene: RayScene, traced: Traced): PassData[] {
  const stored = firstOfKind(traced, KINDS.length)
  const count = Math.min(stored, MOST_DOTS)
  const points = new Float32Array(traced.photons.buffer)
  const attribute = (read: (start: number) => Vec3): BufferAttribute => {
    const values = new Float32Array(3 * count)
    for (let dot = 0; dot < count; dot++) values.set(read(4 * Math.floor((dot * stored) / count)), 3 * dot)
    return new BufferAttribute(values, 3)
  }
  const geometry = new BufferGeometry()
    .setAttribute(
      'position',
      attribute((start) => tripleAt(points, start)),
    )
    .setAttribute(
      'normal',
      attribute((start) => normalOf(traced.photons[start + 3])),
    )
    .setAttribute(
      'color',
      attribute((start) => scaled(colorOf(traced.photons[start + 3]), 0.95)),
    )
  const dots = draw('photons', [{ ...part(geometry), mode: 'points' }], dotProgram)
  return [
    ...sketchPasses(surfacesOf(scene), NIGHT, 0.72, 0),
    { id: 'photons', aid: true, commands: [gl.enable('DEPTH_TEST'), dots] },
  ]
}
