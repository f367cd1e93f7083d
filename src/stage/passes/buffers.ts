import { DepthStencilFormat, DepthTexture, NearestFilter, UnsignedInt248Type, WebGLRenderTarget } from 'three'
import type { Camera, Texture } from 'three'
import { fromHex } from '../../math/color'
import type { Vec2 } from '../../math/tuples'
import showDepth from '../glsl/showDepth.frag.glsl'
import showStencil from '../glsl/showStencil.frag.glsl'
import { gl, type DrawData, type PassData } from './passes'
import { drawScreen, fillProgram, screenProgram } from '../gl/programs'
import { runPass, runPasses, type Drawing } from './runPasses'

/** For stencil values 0 to 4, then for anything larger. */
export const STENCIL_COLORS = ['#1b2230', '#f2c14e', '#56b4e9', '#d55e00', '#009e73', '#e9d5f5']

const depthProgram = screenProgram('showDepth', showDepth)
const stencilProgram = screenProgram('showStencil', showStencil)

/** A single-sampled target with 8-bit colour, whose depth can be sampled. */
export function createTarget(name: string, width = 1, height = 1, { stencil = false } = {}): WebGLRenderTarget {
  const depthTexture = new DepthTexture(width, height)
  if (stencil) Object.assign(depthTexture, { format: DepthStencilFormat, type: UnsignedInt248Type })
  const filters = { minFilter: NearestFilter, magFilter: NearestFilter }
  const target = new WebGLRenderTarget(width, height, { ...filters, depthTexture, stencilBuffer: stencil })
  target.texture.name = name
  return target
}

/** The program and uniforms that show a depth texture, from dark at `distanceRange[0]` to light at `[1]`. */
export const depthGreys = (
  depthMap: Texture,
  camera: Camera,
  distanceRange: Vec2,
): Pick<DrawData, 'program' | 'uniforms'> => ({
  program: depthProgram,
  uniforms: { depthMap, inverseProjection: camera.projectionMatrixInverse, distanceRange },
})

/** WebGL cannot read stencil, so this rebuilds it in the red channel with one masked draw per bit. */
export function stencilToRedPass(target: WebGLRenderTarget): PassData {
  const addBits = [1, 2, 4, 8, 16, 32, 64, 128].flatMap((bit) => [
    gl.stencilFunc('EQUAL', bit, bit),
    drawScreen(fillProgram, { flatColor: [bit / 255, 0, 0, 0] }),
  ])
  const setUp = [gl.enable('STENCIL_TEST'), gl.enable('BLEND'), gl.blendFunc('ONE', 'ONE')]
  const commands = [gl.clearColor(0, 0, 0, 1), gl.clear('COLOR_BUFFER_BIT'), ...setUp, ...addBits]
  return { id: 'stencil-to-red', aid: true, target, commands }
}

/** Runs the passes into `standIn`, then shows its depth or stencil. A fixed camera may bring its own `distanceRange`. */
export function showBuffer(
  drawing: Drawing,
  passes: PassData[],
  buffer: 'depth' | 'stencil',
  standIn: WebGLRenderTarget,
  distanceRange: Vec2,
): void {
  standIn.setSize(drawing.width, drawing.height)
  runPasses({ ...drawing, screen: standIn }, passes)
  const greys = (drawing.camera.userData.distanceRange as Vec2 | undefined) ?? distanceRange
  if (buffer === 'depth') {
    const { program, uniforms } = depthGreys(standIn.depthTexture!, drawing.camera, greys)
    return runPass(drawing, { id: 'show-depth', commands: [drawScreen(program, uniforms)] })
  }
  runPass(drawing, stencilToRedPass(standIn))
  const uniforms = { stencilAsRed: standIn.texture, valueColors: STENCIL_COLORS.flatMap(fromHex) }
  runPass(drawing, { id: 'show-stencil', commands: [drawScreen(stencilProgram, uniforms)] })
}
