import type { Camera, WebGLRenderer, WebGLRenderTarget } from 'three'
import type { Vec3 } from '../../math/tuples'
import { drawParts } from '../gl/drawParts'
import { isOn, type GlCall, type Pass, type Uniforms } from './passes'

/** One drawing of one viewport. */
export interface Drawing {
  renderer: WebGLRenderer
  camera: Camera
  width: number
  height: number
  background: Vec3
  off: string[]
  /** Stands in for the screen while its buffers are being inspected. */
  screen?: WebGLRenderTarget
}

/** What each face or tile of a target holds. */
const contents = new WeakMap<object, Record<number | string, { commands: Pass['commands']; off: string[] }>>()

function forgetContents(event: { target: object }): void {
  contents.delete(event.target)
}

/** Binds a target with GL's default state, and the stage's colour as the clear colour. */
export function bindTarget(drawing: Drawing, target = drawing.screen, face = 0): void {
  const { renderer } = drawing
  renderer.resetState()
  renderer.setViewport(0, 0, drawing.width, drawing.height)
  renderer.setRenderTarget(target ?? null, face)
  renderer.getContext().depthRange(0, 1)
  renderer.getContext().clearColor(...drawing.background, 1)
}

function clearEverything({ renderer }: Drawing): void {
  const context = renderer.getContext()
  context.clear(context.COLOR_BUFFER_BIT | context.DEPTH_BUFFER_BIT | context.STENCIL_BUFFER_BIT)
}

/** Runs `work` with three's own state handling muted, so that only a pass's calls set GL state. */
function withRawState(renderer: WebGLRenderer, work: () => void): void {
  const { state } = renderer
  const { setMaterial } = state
  // three restores these after each render, unless its cache says that they already hold.
  state.buffers.depth.setTest(true)
  state.buffers.depth.setMask(true)
  state.buffers.color.setMask(true)
  state.setPolygonOffset(false)
  renderer.getContext().disable(renderer.getContext().DEPTH_TEST)
  state.setMaterial = () => {}
  try {
    work()
  } finally {
    state.setMaterial = setMaterial
  }
}

function call(renderer: WebGLRenderer, { name, args }: GlCall): void {
  const context = renderer.getContext() as unknown as Record<string, number & ((...values: unknown[]) => void)>
  const constant = (names: string): number => names.split(' | ').reduce((bits, one) => bits | context[one], 0)
  context[name](...args.map((arg) => (typeof arg === 'string' ? constant(arg) : arg)))
}

export function runPass(drawing: Drawing, pass: Pass): void {
  const { renderer, off } = drawing
  const { target, face = 0, tile = face } = pass
  if (target && pass.targetIs === 'reused') {
    const held = contents.get(target)?.[tile]
    if (held?.commands === pass.commands && held.off === off) return renderer.setRenderTarget(target, face)
  }
  if (pass.targetIs === 'screen-sized') target?.setSize(drawing.width, drawing.height)
  bindTarget(drawing, target, face)

  const listed: Uniforms = { viewportSize: target ? [target.width, target.height] : [drawing.width, drawing.height] }
  withRawState(renderer, () => {
    for (const command of pass.commands) {
      if (command.kind === 'draw') {
        const uniforms = { ...command.uniforms, ...listed }
        drawParts(renderer, command.parts, command.program, uniforms, command.camera ?? drawing.camera)
      } else if (command.kind === 'uniform') {
        listed[command.name] = isOn(pass, command, off) ? command.value : command.otherwise
      } else if (isOn(pass, command, off)) {
        call(renderer, command)
      }
    }
  })
  if (target) {
    contents.set(target, { ...contents.get(target), [tile]: { commands: pass.commands, off } })
    target.addEventListener('dispose', forgetContents)
  }
}

/** Wipes what other viewports left on the screen, unless the passes are about to do so. */
export function prepareScreen(drawing: Drawing, passes: Pass[]): void {
  const first = passes.find((pass) => !pass.target)?.commands[0]
  const clearsItself = first?.kind === 'call' && /COLOR.*DEPTH/.test(`${first.args[0]}`)
  if (clearsItself && drawing.off.length === 0 && !drawing.screen) return
  bindTarget(drawing)
  clearEverything(drawing)
}

export function runPasses(drawing: Drawing, passes: Pass[]): void {
  prepareScreen(drawing, passes)
  for (const pass of passes) runPass(drawing, pass)
}
