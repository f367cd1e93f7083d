import { Scene, type WebGLRenderTarget } from 'three'
import type { Vec2 } from '../../math/tuples'
import { createTarget, showBuffer } from '../passes/buffers'
import type { BufferName, StageOwner } from './owner'
import type { Pass } from '../passes/passes'
import { bindTarget, runPasses, type Drawing } from '../passes/runPasses'
import { fitSharedCanvas, schedule, unschedule, type Drawable } from '../gl/scheduler'
import { collector, isContextLost, sharedRenderer } from '../gl/sharedContext'

/** Everything that decides a viewport's pixels, apart from its R3F scene. */
export interface Shot extends Omit<Drawing, 'renderer' | 'screen'> {
  passes: Pass[]
  buffer: BufferName
  distanceRange: Vec2
}

/** A viewport's 2D canvas, and what it takes to keep it up to date. */
export class ViewportCanvas implements Drawable {
  /** Drawn after the passes, against their depth. */
  readonly scene = new Scene()
  private shot?: Shot
  private canvas?: HTMLCanvasElement
  private standIn?: WebGLRenderTarget
  private releaseHold?: () => void

  constructor(readonly group: StageOwner) {}

  get width(): number {
    return this.shot?.width ?? 1
  }

  get height(): number {
    return this.shot?.height ?? 1
  }

  show(canvas: HTMLCanvasElement, shot: Shot): void {
    this.canvas = canvas
    this.shot = shot
    this.invalidate()
  }

  readonly invalidate = (): void => {
    if (!this.shot) return
    this.releaseHold ??= this.group.hold()
    schedule(this)
  }

  /** Frees all that only this viewport used. */
  stop(): void {
    this.shot = this.canvas = undefined
    unschedule(this)
    collector.release(this)
    this.letSettle()
  }

  /** Lends the shared context to `work`, set up as for this viewport. */
  withDrawing<T>(work: (drawing: Drawing) => T): T | undefined {
    const { shot } = this
    if (!shot || isContextLost()) return undefined
    fitSharedCanvas()
    return collector.track(this, () => work({ ...shot, renderer: sharedRenderer() }))
  }

  draw(): void {
    const start = performance.now()
    try {
      this.withDrawing((drawing) => {
        this.render(drawing, this.shot!)
        if (!isContextLost()) this.copy(drawing)
      })
    } catch (error) {
      if (!isContextLost()) this.group.fail(error)
    }
    this.group.noteDraw(performance.now() - start)
    // After a loss, the recovery draws again and the figure settles then.
    if (!isContextLost()) this.letSettle()
  }

  private render(drawing: Drawing, { passes, buffer, distanceRange }: Shot): void {
    if (buffer !== 'color') {
      this.standIn ??= createTarget('screen', 1, 1, { stencil: true })
      return showBuffer(drawing, passes, buffer, this.standIn, distanceRange)
    }
    runPasses(drawing, passes)
    if (this.scene.children.length === 0) return
    bindTarget(drawing)
    drawing.renderer.render(this.scene, drawing.camera)
  }

  private copy({ renderer, width, height }: Drawing): void {
    const canvas = this.canvas!
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height })
    const source = renderer.domElement
    canvas.getContext('2d')!.drawImage(source, 0, source.height - height, width, height, 0, 0, width, height)
  }

  private letSettle(): void {
    this.releaseHold?.()
    this.releaseHold = undefined
  }
}
