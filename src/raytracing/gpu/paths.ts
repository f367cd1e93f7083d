import { DataTexture, RedFormat } from 'three'
import type { Transport } from '../cpu/transport'
import type { Refinement } from './Accumulator'
import paths from '../glsl/paths.frag.glsl'
import { lampCode } from './sceneCode'
import { tracerProgram } from './tracerProgram'

/** `kept` has 255 for each path that counts, by the names of paths.frag.glsl, in rows of 128. */
export function pathRefinement(transport: Transport, samples: number, kept?: Uint8Array): Refinement {
  const { scene, lamps, lens, seed, maxBounces, gloss, aperture } = transport
  const keptPaths = new DataTexture(kept ?? new Uint8Array(128), 128, (kept?.length ?? 128) / 128, RedFormat)
  keptPaths.needsUpdate = true
  const program = tracerProgram('paths', `${paths}\n${lampCode(lamps)}`, scene, {
    HAS_LAMPS: lamps.length > 0,
    HAS_BACKGROUND: scene.background.some(Boolean),
    AIMS_AT_AREAS: transport.aimsAtAreas,
    IS_COSINE_WEIGHTED: transport.isCosineWeighted,
    FOLLOWS_SPECULAR: transport.followsSpecular,
    FOLLOWS_DIFFUSE: transport.followsDiffuse,
    DIFFUSE_RAY_FINDS_LIGHT: transport.diffuseRayFindsLight,
    IS_GLOSSY: gloss > 0,
    HAS_LENS: aperture > 0,
    FILTERS: kept !== undefined,
  })
  return {
    program,
    samples,
    uniforms: { ...lens, seed, maxBounces, gloss, aperture, background: scene.background, keptPaths },
  }
}
