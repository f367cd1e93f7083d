import { DataTexture, GLSL3, Matrix3, RawShaderMaterial } from 'three'
import type { Part } from '../../assets/types'
import { Problem } from '../../i18n/phrases'
import type { Program, Uniforms } from '../passes/passes'

const SET_BY_THREE = [
  'modelMatrix',
  'viewMatrix',
  'projectionMatrix',
  'modelViewMatrix',
  'normalMatrix',
  'cameraPosition',
]

const declarations = new WeakMap<Program, string[]>()
/** By the values of the program's constants. */
const materials = new WeakMap<Program, Map<string, RawShaderMaterial>>()
const normalToWorld = new Matrix3()
const white = new DataTexture(new Uint8Array([255, 255, 255, 255]), 1, 1)
white.needsUpdate = true

/** The names of the uniforms that a draw must supply. */
export function declaredUniforms(program: Program): string[] {
  if (!declarations.has(program)) {
    const declared = `${program.vertex}\n${program.fragment}`.matchAll(/^\s*uniform\s+(?:\w+p\s+)?\w+\s+(\w+)/gm)
    const names = [...declared].map((match) => match[1]).filter((name) => !SET_BY_THREE.includes(name))
    declarations.set(program, names)
  }
  return declarations.get(program)!
}

/** For a renderer that no collector watches. Freeing is always safe: what is used again is uploaded again. */
export function freePrograms(programs: Iterable<Program>): void {
  for (const program of programs) for (const material of materials.get(program)?.values() ?? []) material.dispose()
  white.dispose()
}

const OF_PARTS: Record<string, ((part: Part) => unknown) | undefined> = {
  baseColor: (part) => part.color,
  baseMap: (part) => part.map ?? white,
  hasMap: (part) => part.map !== undefined,
  hasVertexColors: (part) => part.geometry.hasAttribute('color'),
  normalToWorld: (part) => normalToWorld.getNormalMatrix(part.matrix),
}

export function uniformValue(name: string, program: Program, part: Part, shared: Uniforms): unknown {
  const value = part.uniforms?.[name] ?? shared[name] ?? OF_PARTS[name]?.(part)
  if (value === undefined) throw new Problem('missingUniform', { program: program.name, name })
  return value
}

/** By default a phone may give integers 16 bits, and what a sampler returns 8. A desktop GPU never does. */
const FULL_PRECISION = ['int', 'sampler2D', 'samplerCube'].map((type) => `precision highp ${type};\n`).join('')

/** After any `#extension`, which must come first. */
const withFullPrecision = (source: string): string =>
  source.replace(/^([^]*\n)?[ \t]*#extension.*\n|^/, (directives) => directives + FULL_PRECISION)

const withConstants = (source: string, values: Uniforms): string =>
  source.replace(/^uniform (bool|int) (\w+);/gm, (line, type: string, name: string) =>
    name in values ? `const ${type} ${name} = ${type}(${Number(values[name])});` : line,
  )

/** A software renderer runs both sides of every `if`, so a texture that is not there must be left out of the shader. */
export function materialOf(program: Program, part: Part, shared: Uniforms): RawShaderMaterial {
  const declared = declaredUniforms(program)
  const names = ['hasMap', ...(program.constants ?? [])].filter((name) => declared.includes(name))
  const values = names.map((name) => Number(uniformValue(name, program, part, shared)))
  if (!materials.has(program)) materials.set(program, new Map())
  const variants = materials.get(program)!
  if (!variants.has(`${values}`)) {
    const constants = Object.fromEntries(names.map((name, index) => [name, values[index]]))
    const [vertexShader, fragmentShader] = [program.vertex, program.fragment].map((source) =>
      withFullPrecision(withConstants(source, constants)),
    )
    const uniforms = Object.fromEntries(declared.map((name) => [name, { value: null }]))
    variants.set(`${values}`, new RawShaderMaterial({ glslVersion: GLSL3, vertexShader, fragmentShader, uniforms }))
  }
  return variants.get(`${values}`)!
}
