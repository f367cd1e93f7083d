import type { Camera, WebGLRenderer, WebGLRenderTarget } from 'three'
import type { Vec3, Vec4 } from '../../math/tuples'
import { drawParts } from '../gl/drawParts'
import { inStrips } from '../gl/inStrips'
import { setDefaultState, withThreeMuted } from '../gl/rawState'
import { isOn, type GlCall, type PassData, type Uniforms } from './passes'
import { isSameSignature, noteDrawnInto, passSignature, type Signature } from './signature'

/** One drawing of one viewport. */
export interface Drawing {
  renderer: WebGLRenderer
  camera: Camera
  width: number
  height: number
  background: Vec3
  /** By default 1. */
  backgroundAlpha?: number
  off: string[]
  /** Stands in for the screen while its buffers are being inspected. */
  screen?: WebGLRenderTarget
}

/** What each face or tile of a target holds. */
const contents = new WeakMap<object, Record<number | string, Signature>>()

function forgetContents(event: { target: object }): void {
  contents.delete(event.target)
}

/** Binds a target with GL's default state, and the background as the clear colour. */
function bindTarget(drawing: Drawing, target = drawing.screen, face = 0): void {
  const { renderer, background, backgroundAlpha = 1 } = drawing
  const context = renderer.getContext() as WebGL2RenderingContext
  const { width, height } = target ?? drawing
  renderer.setRenderTarget(target ?? null, face)
  setDefaultState(context)
  context.scissor(0, 0, width, height)
  context.clearColor(...background, backgroundAlpha)
}

function clearEverything({ renderer }: Drawing): void {
  const context = renderer.getContext()
  context.clear(context.COLOR_BUFFER_BIT | context.DEPTH_BUFFER_BIT | context.STENCIL_BUFFER_BIT)
}

function call(renderer: WebGLRenderer, { name, args }: GlCall): void {
  const context = renderer.getContext() as unknown as Record<string, number & ((...values: unknown[]) => void)>
  const constant = (names: string): number => names.split(' | ').reduce((bits, one) => bits | context[one], 0)
  context[name](...args.map((arg) => (typeof arg === 'string' ? constant(arg) : arg)))
}

export function runPass(drawing: Drawing, pass: PassData): void {
  const { renderer, off } = drawing
  const { target, face = 0, tile = face } = pass
  const signature = pass.targetIs === 'reused' ? passSignature(pass, drawing.camera, off) : []
  const isHeld = target && pass.targetIs === 'reused' && isSameSignature(contents.get(target)?.[tile], signature)
  // Bound all the same, which tells the collector that it is still in use.
  if (isHeld) return renderer.setRenderTarget(target, face)
  if (pass.targetIs === 'screen-sized') target?.setSize(drawing.width, drawing.height)
  bindTarget(drawing, target, face)

  const viewportSize = target ? [target.width, target.height] : [drawing.width, drawing.height]
  const listed: Uniforms = { viewportSize }
  withThreeMuted(renderer, () => {
    for (const command of pass.commands) {
      if (command.kind === 'draw') {
        const uniforms = { ...command.uniforms, ...listed }
        inStrips(renderer.getContext() as WebGL2RenderingContext, viewportSize, command.cost ?? 1, () =>
          drawParts(renderer, command.parts, command.program, uniforms, command.camera ?? drawing.camera),
        )
      } else if (command.kind === 'uniform') {
        listed[command.name] = isOn(pass, command, off) ? command.value : command.otherwise
      } else if (isOn(pass, command, off)) {
        call(renderer, command)
      }
    }
  })
  if (target) {
    contents.set(target, { ...contents.get(target), [tile]: signature })
    // Whoever reads a tile also has its pass, and must not be redrawn for another tile's sake.
    if (pass.tile === undefined) noteDrawnInto(target)
    target.addEventListener('dispose', forgetContents)
  }
}

/** Wipes what other viewports left on the screen, unless the passes are about to do so. */
export function prepareScreen(drawing: Drawing, passes: PassData[]): void {
  const first = passes.find((pass) => !pass.target)?.commands[0]
  const clearsItself = first?.kind === 'call' && /COLOR.*DEPTH/.test(`${first.args[0]}`)
  if (clearsItself && drawing.off.length === 0 && !drawing.screen) return
  bindTarget(drawing)
  clearEverything(drawing)
}

export function runPasses(drawing: Drawing, passes: PassData[], afterStep?: (id: string) => void): void {
  prepareScreen(drawing, passes)
  for (const [index, pass] of passes.entries()) {
    runPass(drawing, pass)
    if (passes[index + 1]?.id !== pass.id) afterStep?.(pass.id)
  }
}

/** glReadPixels, for each pass that asks for it. */
export function readProbes(renderer: WebGLRenderer, passes: PassData[]): void {
  for (const { target, probe, onRead } of passes) {
    if (!target || !probe || !onRead) continue
    const bytes = new Uint8Array(4)
    renderer.readRenderTargetPixels(target, ...probe, 1, 1, bytes)
    onRead([...bytes] as Vec4)
  }
}
