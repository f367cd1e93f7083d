// The Code tab's copy is run on a real context, and held to the state that the figure's own draws had.
import { expect, test, vi } from 'vitest'
import * as library from '../../src'
import { componentName } from '../../src/core/define/defineFigure'
import { definitions } from '../../src/figures/list'
import { sharedRenderer } from '../../src/stage/gl/sharedContext'
import { runPass } from '../../src/stage/passes/runPasses'
import { mount } from '../support/mount.tsx'
import { passesOf, readPixels } from '../support/pixels.ts'

const STATE = Object.keys(WebGL2RenderingContext.prototype).filter((name) =>
  /^(BLEND(_(SRC|DST|EQ|COLOR).*)?|CULL_FACE.*|FRONT_FACE|SCISSOR_TEST|POLYGON_OFFSET_.*|(COLOR|DEPTH|STENCIL)_(BACK_)?(TEST|FUNC|RANGE|REF|FAIL|PASS.*|.*MASK))$/.test(
    name,
  ),
)
/** A stencil buffer has eight bits, and GL's own default masks have more. */
const stateOf = (gl) =>
  STATE.map(
    (name) => `${name} ${/STENCIL.*MASK/.test(name) ? gl.getParameter(gl[name]) & 0xff : gl.getParameter(gl[name])}`,
  )

function uniformsOf(gl, names) {
  const program = gl.getParameter(gl.CURRENT_PROGRAM)
  return names.flatMap((name) => {
    const location = gl.getUniformLocation(program, name)
    const value = location && gl.getUniform(program, location)
    return location
      ? `${name} ${[...(value.length ? value : [value])].map((one) => (Math.round(one * 1000) + 0) / 1000)}`
      : []
  })
}

function link(gl, { vertex, fragment }) {
  const program = gl.createProgram()
  for (const [kind, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ]) {
    const shader = gl.createShader(kind)
    gl.shaderSource(shader, `#version 300 es\n${source}`)
    gl.compileShader(shader)
    gl.attachShader(program, shader)
  }
  gl.linkProgram(program)
  return program
}

function statesOfFigure(canvas, passes, uniformNames) {
  const renderer = sharedRenderer()
  const { camera, width, height } = readPixels(canvas)
  const states = []
  const { render } = renderer
  const spy = vi.spyOn(renderer, 'render').mockImplementation((scene, eye) => {
    render.call(renderer, scene, eye)
    const gl = renderer.getContext()
    states.push(scene.children.length > 0 ? [stateOf(gl), uniformsOf(gl, uniformNames)] : undefined)
  })
  const drawing = { renderer, camera, width, height, background: [0, 0, 0], off: [] }
  for (const pass of passes) runPass(drawing, { ...pass, targetIs: undefined })
  spy.mockRestore()
  renderer.resetState()
  return states
}

const withCalls = definitions.filter(({ drawers }) => drawers?.includes('calls'))

test.each(withCalls.map((one) => [one.id, one]))(
  '%s: the copied calls give each draw its true state',
  async (id, definition) => {
    const copied = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
    const figure = await mount(library[componentName(id)], {}, 400)
    const gl = new OffscreenCanvas(1, 1).getContext('webgl2', { stencil: true })
    const linked = new Map()
    await figure.click('Code')
    for (const preset of Object.keys(definition.presets)) {
      await figure.set({ preset })
      const canvas = figure.root.querySelector('[data-main] canvas')
      // A diagram makes no calls.
      if (!canvas) continue
      await figure.click('Copy')
      const passes = passesOf(canvas).filter((pass) => !pass.aid)
      const commands = passes.flatMap((pass) => pass.commands)
      const uniformNames = commands.filter(({ kind }) => kind === 'uniform').map(({ name }) => name)
      const expected = statesOfFigure(canvas, passes, uniformNames)

      const states = []
      const given = {
        gl,
        draw: () =>
          states.push(expected[states.length % expected.length] && [stateOf(gl), uniformsOf(gl, uniformNames)]),
      }
      for (const { target } of passes)
        if (target) given[target.texture.name] = target.isWebGLCubeRenderTarget ? Array(6).fill(null) : null
      for (const { program } of commands.filter(({ kind }) => kind === 'draw')) {
        if (!linked.has(program)) linked.set(program, link(gl, program))
        given[`${program.name}Program`] = linked.get(program)
      }
      const run = new Function(...Object.keys(given), copied.mock.lastCall[0])
      // Twice, as in a frame loop.
      for (let frame = 0; frame < 2; frame++) run(...Object.values(given))
      expect(states, preset).toEqual([...expected, ...expected])
      expect(gl.getError(), preset).toBe(0)
    }
    gl.getExtension('WEBGL_lose_context').loseContext()
  },
)
