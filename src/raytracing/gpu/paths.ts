import { DataTexture, RedFormat } from 'three'
import type { Lamp } from '../cpu/lamps'
import type { PackedScene } from '../cpu/tracer'
import type { Transport } from '../cpu/transport'
import type { Refinement } from './Accumulator'
import paths from '../glsl/paths.frag.glsl'
import sums from '../glsl/sums.frag.glsl'
import type { PassData, Program } from '../../stage/passes/passes'
import { drawScreen, screenProgram } from '../../stage/gl/programs'
import { sceneCode } from './sceneCode'
import type { Refined } from './useRefined'

const MOST_PROGRAMS = 24
const programs = new Map<string, Program>()
const sumsProgram = screenProgram('sums', sums)

/** A shader that includes shapes.glsl, compiled for one scene and with constant switches. */
export function sceneProgram(
  name: string,
  source: string,
  scene: PackedScene,
  lamps: Lamp[],
  switches: Record<string, boolean> = {},
): Program {
  const constants = Object.entries(switches).map(([constant, value]) => `const bool ${constant} = ${value};\n`)
  const fragment = `${constants.join('')}\n${source}\n${sceneCode(scene, lamps)}`
  if (!programs.has(fragment)) programs.set(fragment, screenProgram(name, fragment))
  const program = programs.get(fragment)!
  if (programs.size > MOST_PROGRAMS) programs.delete(programs.keys().next().value!)
  return program
}

/** `kept` has 255 for each path that counts, by the names of paths.frag.glsl, in rows of 128. */
export function pathRefinement(transport: Transport, samples: number, kept?: Uint8Array): Refinement {
  const { scene, lamps, lens, seed, maxBounces, gloss, aperture } = transport
  const keptPaths = new DataTexture(kept ?? new Uint8Array(128), 128, (kept?.length ?? 128) / 128, RedFormat)
  keptPaths.needsUpdate = true
  const program = sceneProgram('paths', paths, scene, lamps, {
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

/** Shows one refined image, or two added up, in sRGB. `exposure` is in stops. */
export function showSums(images: Refined[], exposure: number): PassData {
  const [first, second] = images.flatMap(({ texture }) => texture ?? [])
  const weights = [2 ** exposure, second ? 2 ** exposure : 0]
  return {
    id: 'show',
    aid: true,
    commands: first ? [drawScreen(sumsProgram, { first, second: second ?? first, weights })] : [],
  }
}
