import { DataTexture, GLSL3, LineSegments, Matrix3, Mesh, Points, RawShaderMaterial, Scene } from 'three'
import type { BufferGeometry, Camera, Object3D, WebGLRenderer } from 'three'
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

const OBJECT_KINDS: Record<string, new (geometry: BufferGeometry, material: RawShaderMaterial) => Object3D> = {
  triangles: Mesh,
  lines: LineSegments,
  points: Points,
}

const declarations = new WeakMap<Program, string[]>()
const materials = new WeakMap<Program, RawShaderMaterial>()
const scene = new Scene()
scene.matrixWorldAutoUpdate = false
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
  for (const program of programs) materials.get(program)?.dispose()
  white.dispose()
}

/** By default a phone may give integers 16 bits, and what a sampler returns 8. A desktop GPU never does. */
const FULL_PRECISION = ['int', 'sampler2D', 'samplerCube'].map((type) => `precision highp ${type};\n`).join('')

/** After any `#extension`, which must come first. */
const withFullPrecision = (source: string): string =>
  source.replace(/^([^]*\n)?[ \t]*#extension.*\n|^/, (directives) => directives + FULL_PRECISION)

export function materialOf(program: Program): RawShaderMaterial {
  let material = materials.get(program)
  if (!material) {
    material = new RawShaderMaterial({
      glslVersion: GLSL3,
      vertexShader: withFullPrecision(program.vertex),
      fragmentShader: withFullPrecision(program.fragment),
      uniforms: Object.fromEntries(declaredUniforms(program).map((name) => [name, { value: null }])),
    })
    materials.set(program, material)
  }
  return material
}

function setUniforms(material: RawShaderMaterial, program: Program, part: Part, shared: Uniforms): void {
  const own: Uniforms = {
    baseColor: part.color,
    baseMap: part.map ?? white,
    hasMap: part.map !== undefined,
    hasVertexColors: part.geometry.hasAttribute('color'),
    normalToWorld: normalToWorld.getNormalMatrix(part.matrix),
  }
  for (const name in material.uniforms) {
    const value = part.uniforms?.[name] ?? shared[name] ?? own[name]
    if (value === undefined) throw new Problem('missingUniform', { program: program.name, name })
    material.uniforms[name].value = value
  }
  material.uniformsNeedUpdate = true
}

/** Draws parts in order with one program, under whatever GL state is current. */
export function drawParts(
  renderer: WebGLRenderer,
  parts: Part[],
  program: Program,
  uniforms: Uniforms,
  camera: Camera,
): void {
  const material = materialOf(program)
  const context = renderer.getContext()
  const swapWinding = (): void =>
    context.frontFace(context.getParameter(context.FRONT_FACE) === context.CW ? context.CCW : context.CW)

  scene.children = parts.map((part) => {
    const object: Object3D = new OBJECT_KINDS[part.mode ?? 'triangles'](part.geometry, material)
    // A part that its author mirrored should face outwards like any other.
    const isMirrored = part.matrix.determinant() < 0
    object.matrixWorld = part.matrix
    object.frustumCulled = false
    object.onBeforeRender = () => {
      setUniforms(material, program, part, uniforms)
      if (isMirrored) swapWinding()
    }
    if (isMirrored) object.onAfterRender = swapWinding
    return object
  })
  try {
    renderer.render(scene, camera)
  } finally {
    scene.children = []
    // The material outlives the figure, and must not keep its textures alive.
    for (const name in material.uniforms) material.uniforms[name].value = null
  }
}
