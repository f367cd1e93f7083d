import { bind, type Binding, type Choices } from './binding/bind'
import { listInputs } from './binding/inputs'
import { lightPowerIn, screenShaderFor, wantsBlending } from './binding/intent'
import { assemble, shownOutput } from './glsl/assemble'
import { matchStructs } from './glsl/declare'
import { layoutOf, type GeometryLayout } from './glsl/geometryStage'
import type { Obstacle, Stage } from './glsl/obstacles'
import { params } from './params'
import { isPerVertex } from './roles'
import { globalsOf, isUsed, lineOf, translate, type Unit } from './translate'

/** The reader's shaders, ready for WebGL2, as plain data. */
export interface Shaders {
  code: { vertex: string; fragment: string }
  bindings: Binding[]
  obstacles: Obstacle[]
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
}

export type Sources = Record<Stage, string>

function linkUnits(
  read: (stage: Stage, source?: string) => Unit,
  isVertexLeftAlone: boolean,
  choices: Choices,
): Shaders {
  const written = read('vertex')
  const middle = read('geometry')
  const fragment = read('fragment')
  const hasGeometry = middle.tokens.all.some(({ line }) => line > 0)
  const screen = hasGeometry ? undefined : screenShaderFor(fragment, written, isVertexLeftAlone)
  const vertex = screen ? read('vertex', screen) : written
  const geometry = hasGeometry ? middle : undefined
  const units = geometry ? [vertex, geometry, fragment] : [vertex, fragment]

  matchStructs(vertex, fragment)
  matchStructs(fragment, vertex)
  const bindings = bind(units, listInputs(units), choices)
  if (screen) Object.assign(bindings[0], { role: 'screenCorner', basis: 'name' })
  const layout = geometry && layoutOf(geometry)
  const attributes = bindings.filter(({ role, isUsed }) => isUsed && isPerVertex(role)).map(({ name }) => name)
  const code = assemble({ vertex, geometry, fragment }, attributes, layout)
  const shown = shownOutput(fragment)
  const others = globalsOf(fragment, 'out').filter((one) => one !== shown && isUsed(fragment, one.name))
  return {
    ...{ code, bindings, geometry: layout },
    obstacles: units.flatMap(({ obstacles }) => obstacles),
    varyings: globalsOf(fragment, 'in').map((global) => ({ name: global.name, line: lineOf(fragment, global) })),
    outputs: shown && others.length > 0 ? [shown, ...others].map(({ name }) => name) : [],
    looping: units.filter(({ hasLoop }) => hasLoop).map(({ stage }) => stage),
    wantsBlending: wantsBlending(units, bindings),
    isFarthest: vertex.counts.has('.xyww'),
    lightPower: lightPowerIn(units),
  }
}

/** Translates the shaders, gives their inputs roles, and joins them. Whatever the text, it returns. */
export function link(sources: Sources, choices: Choices = { bindings: {}, valued: [], hasOwnTexture: false }): Shaders {
  let stage: Stage = 'vertex'
  const read = (next: Stage, source = sources[next]): Unit => translate(source, (stage = next))
  try {
    return linkUnits(read, sources.vertex === params.vertexShader.default, choices)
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
      varyings: [],
      outputs: [],
      looping: [],
      lightPower: 0,
    }
  }
}
