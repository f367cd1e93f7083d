import { screenProgram } from '../../stage/gl/programs'
import type { Program } from '../../stage/passes/passes'
import type { PackedScene } from '../cpu/tracer'
import { sceneCode } from './sceneCode'

const MOST_PROGRAMS = 24
const programs = new Map<string, Program>()

/** A shader that includes scene.glsl, compiled for one scene and with constant switches: a general one is far slower. */
export function tracerProgram(
  name: string,
  source: string,
  scene: PackedScene,
  switches: Record<string, boolean> = {},
): Program {
  const constants = Object.entries(switches).map(([constant, value]) => `const bool ${constant} = ${value};\n`)
  const fragment = [constants.join(''), source, sceneCode(scene)].filter(Boolean).join('\n')
  if (!programs.has(fragment)) programs.set(fragment, screenProgram(name, fragment))
  const program = programs.get(fragment)!
  if (programs.size > MOST_PROGRAMS) programs.delete(programs.keys().next().value!)
  return program
}
