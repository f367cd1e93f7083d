import { globalsOf, isUsed, type Unit } from './translate'
import { declarationOf, redeclare } from './declare'

import { MOST_TURNS, STOPPED_COLOR } from './loops'
import type { Variable } from './readShader'
import { speltVariable } from '../binding/spelling'

export interface Units {
  vertex: Unit
  geometry?: Unit
  fragment: Unit
}

/** The output that is drawn: the one at location 0, or else the first. */
export function shownOutput(fragment: Unit): Variable | undefined {
  const outputs = globalsOf(fragment, 'out').filter(({ name }) => isUsed(fragment, name))
  return outputs.find(({ location }) => location === 0) ?? outputs[0]
}

function colorOf(fragment: Unit): string {
  const { name = 'main', type = '', size } = shownOutput(fragment) ?? {}
  const value = speltVariable(name) + (size ? '[0]' : '')
  const color = {
    vec4: value,
    vec3: `vec4(${value}, 1)`,
    vec2: `vec4(${value}, 0, 1)`,
    float: `vec4(vec3(${value}), 1)`,
  }
  if (Object.hasOwn(color, type)) return color[type as keyof typeof color]
  const line = fragment.tokens.all.find(({ text }) => text === name)?.line ?? 1
  if (fragment.isWhole) fragment.obstacles.push({ stage: 'fragment', line, name, reason: 'output' })
  return 'vec4(0)'
}

const PRECISIONS = ['float', 'int', 'sampler2DShadow'].map((type) => `precision highp ${type};\n`).join('')

/**
 * The two shaders that WebGL2 runs, without their #version lines. `attributes` are the inputs that differ from vertex
 * to vertex. Any other attribute is the same for all, and so becomes a uniform. `merge` joins in the geometry shader.
 */
export function assemble(
  { vertex, geometry, fragment }: Units,
  attributes: string[],
  merge?: (writeOutput: (global: Variable) => string) => Pick<Unit, 'code' | 'run'>,
): { vertex: string; fragment: string } {
  const uniform = (unit: Unit, global: Variable): string =>
    isUsed(unit, global.name) ? `uniform ${declarationOf(global)}` : ''
  // Desktop drivers let one side alone say `flat`.
  const flat = new Set(
    [...globalsOf(geometry ?? vertex, 'out'), ...globalsOf(fragment, 'in')].flatMap(({ name, qualifiers, type }) =>
      qualifiers.includes('flat') || /^(u?int|[iu]vec\d)$/.test(type) ? name : [],
    ),
  )
  const varying = (storage: string, global: Variable): string =>
    `${flat.has(global.name) ? 'flat ' : ''}${storage} ${declarationOf(global)}`

  function plainVertex(): Pick<Unit, 'code' | 'run'> {
    redeclare(vertex, (global, storage) =>
      storage === 'out'
        ? varying('out', global)
        : storage === 'in' && attributes.includes(global.name)
          ? `in ${declarationOf(global)}`
          : uniform(vertex, global),
    )
    return vertex
  }
  const first = merge?.((global) => varying('out', global)) ?? plainVertex()
  redeclare(fragment, (global, storage) =>
    storage === 'out'
      ? declarationOf(global)
      : storage === 'uniform'
        ? uniform(fragment, global)
        : isUsed(fragment, global.name)
          ? varying('in', global)
          : '',
  )

  const loopsEarly = vertex.hasLoop || geometry?.hasLoop
  const stopped = [fragment.hasLoop && `gfx_turns > ${MOST_TURNS.fragment}`, loopsEarly && 'gfx_stopped > 0.0'].filter(
    Boolean,
  )
  const lines = (...all: unknown[]): string => all.filter(Boolean).join('\n')
  return {
    vertex: lines(
      PRECISIONS,
      loopsEarly && 'int gfx_turns = 0;\nout float gfx_stopped;',
      first.code,
      `void main() {\n  ${first.run}`,
      loopsEarly && `  gfx_stopped = float(gfx_turns > ${MOST_TURNS.vertex});`,
      '}',
    ),
    fragment: lines(
      `${PRECISIONS}out vec4 gfx_color;`,
      fragment.hasLoop && 'int gfx_turns = 0;',
      loopsEarly && 'in float gfx_stopped;',
      fragment.code,
      `void main() {\n  ${fragment.run}\n  gfx_color = ${colorOf(fragment)};`,
      stopped.length > 0 &&
        `  if (${stopped.join(' || ')}) gfx_color = vec4(${STOPPED_COLOR.join(', ')}, 255) / 255.0;`,
      '}',
    ),
  }
}
