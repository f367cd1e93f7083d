import { listInputs } from './binding/inputs'
import { standardBinding, type Binding, type Choices } from './binding/standard'
import type * as Extras from './extras'
import { assemble, shownOutput } from './translating/assemble'
import { matchStructs } from './translating/declare'
import type { GeometryLayout } from './translating/geometryLayout'
import type { Note, Obstacle, Stage } from './translating/obstacles'
import { params } from './params'
import { isPerVertex } from './binding/roles'
import { globalsOf, isUsed, lineOf, translate, type Unit } from './translating/translate'

/** The reader's shaders, ready for WebGL2, as plain data. */
export interface Shaders {
  code: { vertex: string; fragment: string }
  bindings: Binding[]
  obstacles: Obstacle[]
  notes: Note[]
  /** The fragment shader's inputs, to give a fault in linking its line. */
  varyings: { name: string; line: number }[]
  /** Its outputs, if it has several. The first is the one that is drawn. */
  outputs: string[]
  geometry?: GeometryLayout
  /** The stages that have a loop. */
  looping: Stage[]
  wantsBlending?: boolean
  /** It draws at the far plane, as a skybox does. */
  isFarthest?: boolean
  lightPower: number
  /** It divides light by the distance squared, and by nothing else. */
  fallsOffSquared?: boolean
}

export type Sources = Record<Stage, string>

function linkUnits(
  read: (stage: Stage, source?: string, prelude?: string) => Unit,
  sources: Sources,
  choices: Choices,
  extras?: typeof Extras,
): Shaders {
  const written = read('vertex')
  const middle = read('geometry')
  const last = read('fragment')
  const hasGeometry = middle.tokens.all.some(({ line }) => line > 0)
  const isVertexLeftAlone = sources.vertex === params.vertexShader.default
  const screen = hasGeometry ? undefined : extras?.screenShaderFor(last, written, isVertexLeftAlone)
  const stages = [screen ? read('vertex', screen) : written, ...(hasGeometry ? [middle] : []), last]
  const { units, notes } = extras?.mend(stages, sources, (stage, prelude) =>
    read(stage, stage === 'vertex' ? screen : undefined, prelude),
  ) ?? { units: stages, notes: [] }
  const [vertex] = units
  const geometry = hasGeometry ? units[1] : undefined
  const fragment = units.at(-1)!

  matchStructs(vertex, fragment)
  matchStructs(fragment, vertex)
  const inputs = listInputs(units)
  const bindings = extras?.bind(units, inputs, choices) ?? inputs.map(standardBinding)
  const corner = screen && bindings.find(({ name }) => name === 'position')
  if (corner) Object.assign(corner, { role: 'screenCorner', basis: 'name' })
  const layout = geometry && extras?.layoutOf(geometry)
  const attributes = bindings.filter(({ role, isUsed }) => isUsed && isPerVertex(role)).map(({ name }) => name)
  const code = assemble(
    { vertex, geometry, fragment },
    attributes,
    layout && ((write) => extras!.mergeGeometry(vertex, geometry, layout, attributes, write)),
  )
  const shown = shownOutput(fragment)
  const others = globalsOf(fragment, 'out').filter((one) => one !== shown && isUsed(fragment, one.name))
  return {
    ...{ code, bindings, notes, geometry: layout },
    obstacles: units.flatMap(({ obstacles }) => obstacles),
    varyings: globalsOf(fragment, 'in').map((global) => ({ name: global.name, line: lineOf(fragment, global) })),
    outputs: shown && others.length > 0 ? [shown, ...others].map(({ name }) => name) : [],
    looping: units.filter(({ hasLoop }) => hasLoop).map(({ stage }) => stage),
    wantsBlending: extras?.wantsBlending(units, bindings) ?? false,
    isFarthest: vertex.counts.has('.xyww'),
    lightPower: extras?.lightPowerIn(units) ?? 0,
    fallsOffSquared: extras?.fallsOffSquared(units) ?? false,
  }
}

/** Translates any text, gives its inputs roles, and joins the stages. Only `BASIC_CODE` can do without `extras`. */
export function link(
  sources: Sources,
  extras?: typeof Extras,
  choices: Choices = { bindings: {}, valued: [], hasOwnTexture: false },
): Shaders {
  let stage: Stage = 'vertex'
  const read = (next: Stage, source = sources[next], prelude = ''): Unit => translate(source, (stage = next), prelude)
  try {
    return linkUnits(read, sources, choices, extras)
  } catch (error) {
    // Macros or arrays that grow too large, or nesting too deep for the stack.
    if (!(error instanceof RangeError)) throw error
    const obstacles: Obstacle[] = [
      { stage, line: 1, name: /^\w+$/.test(error.message) ? error.message : 'main', reason: 'size' },
    ]
    return {
      code: { vertex: '', fragment: '' },
      bindings: [],
      obstacles,
      notes: [],
      varyings: [],
      outputs: [],
      looping: [],
      lightPower: 0,
    }
  }
}
