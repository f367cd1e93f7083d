import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { ShaderChunk } from 'three'
import { LineMaterial } from 'three-stdlib'

const SOURCE = fileURLToPath(import.meta.resolve('three/src/Three.js'))

/** Parts of the renderer that no figure uses, with as much of each as the rest of it touches. */
const STUBS = {
  'WebXRManager.js': `export class WebXRManager {
    enabled = false; isPresenting = false
    addEventListener() {} removeEventListener() {} setAnimationLoop() {} getEnvironmentBlendMode() {} dispose() {}
  }`,
  'WebGLShadowMap.js': 'export class WebGLShadowMap { enabled = false; type = 1; render() {} }',
  'WebGLEnvironments.js': 'export class WebGLEnvironments { get(texture) { return texture ?? null } dispose() {} }',
  'WebGLOutput.js': 'export class WebGLOutput {}',
  'WebGLMorphtargets.js': 'export class WebGLMorphtargets { update() {} }',
  'WebGLUniformsGroups.js': 'export class WebGLUniformsGroups { dispose() {} }',
  'WebGLLights.js': `export class WebGLLights {
    state = new Proxy({ version: 0, numSpotLightShadowsWithMaps: 0, numLightProbes: 0 }, { get: (own, key) => own[key] ?? [] })
    setup() {} setupView() {}
  }`,
  'WebGLClipping.js': `export class WebGLClipping {
    numPlanes = 0; numIntersection = 0; uniform = { value: null }
    init() { return false }
  }`,
  'DFGLUTData.js': 'export const getDFGLUT = () => null',
}

/** Guides draw with MeshBasicMaterial and drei's LineMaterial. Every pass brings its own GLSL. */
function neededChunks() {
  const needed = new Set(['meshbasic_vert', 'meshbasic_frag', 'colorspace_pars_fragment'])
  const addIncludes = (source) => {
    for (const [, name] of source.matchAll(/#include +<(\w+)>/g)) needed.add(name)
  }
  const { vertexShader, fragmentShader } = new LineMaterial()
  addIncludes(vertexShader + fragmentShader)
  for (const name of needed) addIncludes(ShaderChunk[name])
  return needed
}

/** One of the renderer's files with a part replaced. It fails if three's text no longer has that part. */
function patched(name: string, pattern: RegExp, replacement: string): string {
  const code = readFileSync(SOURCE.replace('Three.js', `renderers/webgl/${name}`), 'utf8')
  if (code.search(pattern) < 0) throw new Error(`three's ${name} no longer matches ${pattern}.`)
  return code.replace(pattern, replacement)
}

/** What those two materials can do and no guide asks of them. */
const UNUSED_CHUNKS =
  /^(skin|morph|batching|envmap|lightmap|aomap|specularmap|alphamap|alphahash|fog|clipping|logdepth|tonemapping|uv_|map_|beginnormal|defaultnormal)/

/** Nothing here saves or loads three's own JSON. */
const withoutJson = (code: string): string => code.replace(/\n\t(static )?(to|from)JSON\([^]*?\n\t}/g, '')

/** Colours come from the theme, as numbers. */
const withoutColorNames = (code: string): string => code.replace(/(?<=const _colorKeywords = \{)[^}]*/, '')

function leanChunks(): string {
  const needed = neededChunks()
  const isKept = (name): boolean => needed.has(name) && !UNUSED_CHUNKS.test(name)
  const table = Object.entries(ShaderChunk).map(([name, source]) => [name, isKept(name) ? source : ''])
  return `export const ShaderChunk = ${JSON.stringify(Object.fromEntries(table))}`
}

/**
 * Trims three for the embeds, where no author's R3F children can ask for more. It is bundled from its source files,
 * so that what only a file reader needs is downloaded with that reader.
 */
export function leanThree() {
  const replacements = {
    ...STUBS,
    'ShaderChunk.js': leanChunks(),
    // With the tests for three's other materials made false, the minifier drops the code that feeds them.
    'WebGLMaterials.js': patched('WebGLMaterials.js', /material\.is(?!MeshBasic|Shader)\w+Material/g, 'false'),
    // A background is only ever a colour.
    'WebGLBackground.js': patched('WebGLBackground.js', /(?<=\n\tfunction addToRenderList\()[^]*?\n\t}/, ') {}'),
  }
  return {
    name: 'gfx-lean-three',
    enforce: 'pre',
    buildStart() {
      const renderer = readFileSync(SOURCE.replace('Three.js', 'renderers/WebGLRenderer.js'), 'utf8')
      const users = renderer + readFileSync(SOURCE.replace('Three.js', 'renderers/webgl/WebGLRenderStates.js'), 'utf8')
      for (const name of Object.keys(STUBS)) if (!users.includes(name)) this.error(`three no longer has ${name}.`)
    },
    resolveId: {
      filter: { id: /^three$/ },
      handler(_, importer) {
        return this.resolve('three/src/Three.js', importer)
      },
    },
    load: { filter: { id: /three\/src\/renderers\// }, handler: (id) => replacements[id.split('/').at(-1)] },
    transform: {
      filter: { id: /three\/src\//, code: 'JSON(' },
      handler: (code) => withoutColorNames(withoutJson(code)),
    },
  }
}
