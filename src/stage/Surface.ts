import { Scene, type WebGLRenderTarget } from 'three'
import type { Vec2 } from '../math/tuples'
import { createTarget, showBuffer } from './buffers'
import type { BufferName, StageHost } from './host'
import type { Pass } from './passes'
import { bindTarget, runPasses, type Frame } from './runPasses'
import { fitSharedCanvas, schedule, unschedule, type Drawable } from './scheduler'
import { collector, isContextLost, sharedRenderer } from './sharedContext'

/** Everything that decides a viewport's pixels, apart from its R3F scene. */
export interface Shot extends Omit<Frame, 'renderer' | 'screen'> {
  passes: Pass[]
  buffer: BufferName
  distanceRange: Vec2
}

/** A viewport's 2D canvas, and what it takes to keep it up to date. */
export class Surface implements Drawable {
  /** Drawn after the passes, against their depth. */
  readonly scene = new Scene()
  private shot?: Shot
  private canvas?: HTMLCanvasElement
  private standIn?: WebGLRenderTarget
  private releaseHold?: () => void

  constructor(readonly group: StageHost) {}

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
  withFrame<T>(work: (frame: Frame) => T): T | undefined {
    const { shot } = this
    if (!shot || isContextLost()) return undefined
    fitSharedCanvas()
    return collector.track(this, () => work({ ...shot, renderer: sharedRenderer() }))
  }

  draw(): void {
    const start = performance.now()
    try {
      this.withFrame((frame) => {
        this.render(frame, this.shot!)
        if (!isContextLost()) this.copy(frame)
      })
    } catch (error) {
      if (!isContextLost()) this.group.fail(error)
    }
    this.group.noteDraw(performance.now() - start)
    // After a loss, the recovery draws again and the figure settles then.
    if (!isContextLost()) this.letSettle()
  }

  private render(frame: Frame, { passes, buffer, distanceRange }: Shot): void {
    if (buffer !== 'color') {
      this.standIn ??= createTarget('screen', 1, 1, { stencil: true })
      return showBuffer(frame, passes, buffer, this.standIn, distanceRange)
    }
    runPasses(frame, passes)
    if (this.scene.children.length === 0) return
    bindTarget(frame)
    frame.renderer.render(this.scene, frame.camera)
  }

  private copy({ renderer, width, height }: Frame): void {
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
