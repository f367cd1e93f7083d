import { useFrame, useThree, type RootState } from '@react-three/fiber'
import { useLayoutEffect, useState } from 'react'
import { Color, Scene, SRGBColorSpace, Vector2, type WebGLRenderer, type WebGLRenderTarget } from 'three'
import type { Vec3 } from '../../math/tuples'
import { freePrograms } from '../gl/materials'
import { wholeScreen } from '../gl/programs'
import { saveState } from '../gl/rawState'
import type { Command, PassData, Program } from '../passes/passes'
import { readProbes, runPass, type Drawing } from '../passes/runPasses'
import { collect, drawOthers } from './collect'

/** What one `<Passes>` has put on the GPU. */
interface Used {
  programs: Set<Program>
  targets: Set<WebGLRenderTarget>
}

/** However many `<Passes>` a canvas has, the first draws for all. */
const drawers = new WeakMap<WebGLRenderer, Used[]>()
const backdrop = new Scene()

function clearColorOf({ gl, scene }: RootState): Pick<Drawing, 'background' | 'backgroundAlpha'> {
  const own = scene.background instanceof Color ? scene.background : undefined
  const alpha = own ? 1 : gl.getClearAlpha()
  const { r, g, b } = (own ?? gl.getClearColor(new Color())).getRGB(new Color(), SRGBColorSpace)
  return { background: [r, g, b].map((channel) => channel * alpha) as Vec3, backgroundAlpha: alpha }
}

/** Passes are written for an opaque screen of one colour. A canvas may be see-through, or have a picture behind. */
function fitToCanvas(pass: PassData, keepsBackdrop: boolean): PassData {
  const fit = (command: Command): Command => {
    if (command.kind !== 'call') return command
    const { name, args } = command
    if (name === 'blendFunc')
      return { ...command, name: 'blendFuncSeparate', args: [...args, 'ONE', 'ONE_MINUS_SRC_ALPHA'] }
    if (name !== 'clear' || !keepsBackdrop) return command
    return { ...command, args: [String(args[0]).replace(/COLOR_BUFFER_BIT( \| )?/, '') || 0] }
  }
  return pass.target ? pass : { ...pass, commands: pass.commands.map(fit) }
}

function requireStencil(context: WebGL2RenderingContext, passes: PassData[]): void {
  const testsStencil = ({ target, commands }: PassData): boolean =>
    !target && commands.some((command) => command.kind === 'call' && command.args[0] === 'STENCIL_TEST')
  if (passes.some(testsStencil) && !context.getContextAttributes()?.stencil)
    throw new Error('gfx-figures: these passes need a stencil buffer. Write <Canvas gl={{ stencil: true }}>.')
}

function drawBackdrop({ gl, scene, camera }: RootState): void {
  const { background, backgroundBlurriness, backgroundIntensity, backgroundRotation } = scene
  Object.assign(backdrop, { background, backgroundBlurriness, backgroundIntensity, backgroundRotation })
  gl.render(backdrop, camera)
  backdrop.background = null
}

function drawCanvas(state: RootState, used: Used): void {
  const { gl: renderer, scene, camera } = state
  const context = renderer.getContext() as WebGL2RenderingContext
  if (context.isContextLost()) return
  const collected = collect(scene)
  const { passes } = collected
  requireStencil(context, passes)
  for (const { target, commands } of passes) {
    if (target) used.targets.add(target)
    for (const command of commands) if (command.kind === 'draw') used.programs.add(command.program)
  }

  const screen = renderer.getRenderTarget()
  const { x: width, y: height } = screen
    ? new Vector2(screen.width, screen.height)
    : renderer.getDrawingBufferSize(new Vector2())
  const drawing = { renderer, camera, width, height, off: [], screen: screen ?? undefined, ...clearColorOf(state) }
  const keepsBackdrop = scene.background !== null && !(scene.background instanceof Color)
  drawBackdrop(state)
  const restoreState = saveState(context)
  try {
    for (const pass of passes) runPass(drawing, fitToCanvas(pass, keepsBackdrop))
    readProbes(renderer, passes)
  } finally {
    renderer.setRenderTarget(screen)
    restoreState()
  }
  drawOthers(renderer, scene, camera, collected)
}

/** Draws each frame of an author's own `<Canvas>`, with its camera and size, and leaves its GL state as it was. */
export function useCanvasPasses(): void {
  const renderer = useThree((state) => state.gl)
  const invalidate = useThree((state) => state.invalidate)
  const [used] = useState<Used>(() => ({ programs: new Set(), targets: new Set() }))
  const [failure, setFailure] = useState<{ error: unknown }>()
  // An error in the frame loop would repeat for ever, and reach no error boundary.
  if (failure) throw failure.error

  useLayoutEffect(() => {
    const free = (): void => {
      freePrograms(used.programs)
      wholeScreen[0].geometry.dispose()
      for (const target of used.targets) target.dispose()
    }
    const redraw = (): void => invalidate()
    drawers.set(renderer, [...(drawers.get(renderer) ?? []), used])
    renderer.domElement.addEventListener('webglcontextlost', free)
    renderer.domElement.addEventListener('webglcontextrestored', redraw)
    return () => {
      drawers.set(
        renderer,
        drawers.get(renderer)!.filter((other) => other !== used),
      )
      renderer.domElement.removeEventListener('webglcontextlost', free)
      renderer.domElement.removeEventListener('webglcontextrestored', redraw)
      free()
    }
  }, [renderer, invalidate, used])

  // A priority above 0 takes over the drawing, and runs after the scene's own animation.
  useFrame((state) => {
    try {
      if (drawers.get(renderer)?.[0] === used) drawCanvas(state, used)
    } catch (error) {
      setFailure({ error })
    }
  }, 1)
}
