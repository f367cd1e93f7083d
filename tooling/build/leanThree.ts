import { ShaderChunk } from 'three'
import { LineMaterial } from 'three/addons/lines/LineMaterial.js'

/** Guides draw with MeshBasicMaterial and LineMaterial. Every pass brings its own GLSL. */
function neededChunks() {
  const needed = new Set(['meshbasic_vert', 'meshbasic_frag', 'colorspace_pars_fragment', 'tonemapping_pars_fragment'])
  const addIncludes = (source) => {
    for (const [, name] of source.matchAll(/#include +<(\w+)>/g)) needed.add(name)
  }
  const { vertexShader, fragmentShader } = new LineMaterial()
  addIncludes(vertexShader + fragmentShader)
  for (const name of needed) addIncludes(ShaderChunk[name])
  return needed
}

/** Leaves three's other materials' shaders out of the embeds, where no author's R3F children can ask for them. */
export function leanThree() {
  return {
    name: 'gfx-lean-three',
    transform: {
      filter: { id: /three\.module\.js$/ },
      handler(code) {
        const [table] = /^const ShaderChunk = \{[^}]+\}/m.exec(code) ?? this.error('three has no ShaderChunk table.')
        const needed = neededChunks()
        const lean = table.replace(/(\w+): [\w$]+/g, (entry, name) => (needed.has(name) ? entry : `${name}: ''`))
        return { code: code.replace(table, () => lean), map: null }
      },
    },
  }
}
