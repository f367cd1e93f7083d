import { WebGLRenderTarget } from 'three'
import type { Vec2, Vec4 } from '../../math/tuples'
import { createTarget, stencilToRedPass } from './buffers'
import packDepth from '../glsl/packDepth.frag.glsl'
import { gl, type PassData, type PixelRecord } from './passes'
import { drawScreen, screenProgram } from '../gl/programs'
import { prepareScreen, runPass, type Drawing } from './runPasses'

const packProgram = screenProgram('packDepth', packDepth)
const onePixel = new WebGLRenderTarget(1, 1, { depthBuffer: false })
const standIn = createTarget('screen', 1, 1, { stencil: true })

function readColor(drawing: Drawing, target: WebGLRenderTarget, [x, y]: Vec2): Vec4 {
  const bytes = new Uint8Array(4)
  drawing.renderer.readRenderTargetPixels(target, x, y, 1, 1, bytes)
  return [...bytes] as Vec4
}

function readDepth(drawing: Drawing, target: WebGLRenderTarget, texel: Vec2): number {
  const commands = [drawScreen(packProgram, { depthMap: target.depthTexture, texel })]
  runPass(drawing, { id: 'pack-depth', target: onePixel, commands })
  const [high, middle, low] = readColor(drawing, onePixel, [0, 0])
  return ((high << 16) | (middle << 8) | low) / 0xffffff
}

/** Borrows the pixel's colour to read its stencil, then puts `color` back for the passes to come. */
function readStencil(drawing: Drawing, target: WebGLRenderTarget, pixel: Vec2, color: Vec4): number {
  const thisPixelOnly = [gl.enable('SCISSOR_TEST'), gl.scissor(...pixel, 1, 1)]
  const toRed = stencilToRedPass(target)
  runPass(drawing, { ...toRed, commands: [...thisPixelOnly, ...toRed.commands] })
  const [stencil] = readColor(drawing, target, pixel)
  const restore = [gl.clearColor(...color.map((byte) => byte / 255)), gl.clear('COLOR_BUFFER_BIT')]
  runPass(drawing, { ...toRed, commands: [...thisPixelOnly, ...restore] })
  return stencil
}

/** Replays the passes off screen, reading one pixel back after each. */
export function readPixelHistory(onScreen: Drawing, passes: PassData[], screenPixel: Vec2): PixelRecord[] {
  standIn.setSize(onScreen.width, onScreen.height)
  const drawing = { ...onScreen, screen: standIn }
  prepareScreen(drawing, passes)
  return passes.flatMap((pass) => {
    runPass(drawing, pass)
    const target = pass.target ?? standIn
    const pixel = pass.target && pass.targetIs !== 'screen-sized' ? pass.probe : screenPixel
    if (pass.aid || !pixel) return []
    const color = readColor(drawing, target, pixel)
    const depth = target.depthTexture ? readDepth(drawing, target, pixel) : undefined
    const stencil = target.stencilBuffer ? readStencil(drawing, target, pixel, color) : undefined
    return [{ pass, pixel, color, depth, stencil }]
  })
}
