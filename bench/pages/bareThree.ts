import * as THREE from 'three'
import { drawOthers } from '../../src/stage/elements/collect'
import { materialOf } from '../../src/stage/gl/materials'
import { copySmall } from '../../src/stage/viewport/stepCopies'

const KINDS = { triangles: THREE.Mesh, lines: THREE.LineSegments, points: THREE.Points }
const white = Object.assign(new THREE.DataTexture(new Uint8Array(4).fill(255), 1, 1), { needsUpdate: true })

/** One draw as a three.js scene, built once. */
function sceneOf({ parts, program, uniforms }, listed) {
  const scene = new THREE.Scene()
  for (const part of parts) {
    const own = {
      baseColor: part.color,
      baseMap: part.map ?? white,
      hasMap: Boolean(part.map),
      hasVertexColors: part.geometry.hasAttribute('color'),
      normalToWorld: new THREE.Matrix3().getNormalMatrix(part.matrix),
    }
    const values = Object.entries({ ...own, ...uniforms, ...listed, ...part.uniforms })
    const { vertexShader, fragmentShader } = materialOf(program, part, { ...uniforms, ...listed })
    const material = new THREE.RawShaderMaterial({
      ...{ glslVersion: THREE.GLSL3, vertexShader, fragmentShader },
      uniforms: Object.fromEntries(values.map(([name, value]) => [name, { value }])),
    })
    const object = new KINDS[part.mode ?? 'triangles'](part.geometry, material)
    scene.add(Object.assign(object, { matrix: part.matrix, matrixAutoUpdate: false, frustumCulled: false }))
  }
  return scene
}

/**
 * The least that three.js needs to draw a figure's viewports: one canvas in the page, and scenes built beforehand.
 * There is no React, no model, no readout and no copy of the main picture. Returns a function that draws a frame.
 */
export function bareThree(container, viewports) {
  const renderer = Object.assign(new THREE.WebGLRenderer({ antialias: true, stencil: true }), {
    autoClear: false,
    sortObjects: false,
  })
  renderer.setSize(...['width', 'height'].map((side) => Math.max(...viewports.map(({ shot }) => shot[side]))))
  container.replaceChildren(renderer.domElement)
  const gl = renderer.getContext()
  const { state } = renderer
  const { setMaterial } = state
  const constant = (arg) =>
    typeof arg === 'string' ? arg.split(' | ').reduce((bits, name) => bits | gl[name], 0) : arg
  const drawn = new Set()

  const work = viewports.flatMap(({ shot, shownPasses, camera, root, collected }) => {
    const { width, height, background, copies = {} } = shot
    const bind = (target) => () => {
      renderer.resetState()
      renderer.setViewport(0, 0, width, height)
      renderer.setRenderTarget(target ?? null)
      // three sets these again after every render unless it believes that they hold.
      state.buffers.depth.setTest(true)
      state.buffers.depth.setMask(true)
      state.buffers.color.setMask(true)
      state.setPolygonOffset(false)
      state.setMaterial = () => {}
      gl.disable(gl.DEPTH_TEST)
      gl.clearColor(...background, 1)
    }
    const steps = shownPasses.flatMap((pass, index) => {
      if (pass.targetIs === 'reused' && drawn.has(pass)) return []
      drawn.add(pass)
      const listed = { viewportSize: pass.target ? [pass.target.width, pass.target.height] : [width, height] }
      const commands = pass.commands.flatMap((command) => {
        const isOn = command.link?.on ?? true
        if (command.kind === 'uniform') listed[command.name] = isOn ? command.value : command.otherwise
        if (command.kind === 'call' && isOn) return [() => gl[command.name](...command.args.map(constant))]
        if (command.kind !== 'draw') return []
        const scene = sceneOf(command, listed)
        return [() => renderer.render(scene, command.camera ?? camera)]
      })
      // A film strip is a part of the picture, so the peer makes it too.
      const frame = shownPasses[index + 1]?.id !== pass.id && copies[pass.id]
      const copy = frame ? [() => copySmall(renderer.domElement, [width, height], frame)] : []
      return [bind(pass.target), ...commands, ...copy]
    })
    const drawGuides = () => {
      state.setMaterial = setMaterial
      renderer.resetState()
      renderer.setViewport(0, 0, width, height)
      drawOthers(renderer, root.scene, camera, collected)
    }
    return [...steps, drawGuides]
  })
  return () => {
    for (const step of work) step()
    // Waits for the GPU, as the figure's copy does.
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4))
  }
}
