import { flushSync } from 'react-dom'
import type { Camera, WebGLRenderTarget } from 'three'
import type { Vec2, Vec3 } from '../../math/tuples'
import { collect, drawOthers, type Collected } from '../elements/collect'
import { isCompiled } from '../gl/compiling'
import { fitSharedCanvas, schedule, unschedule, type Drawable } from '../gl/scheduler'
import { collector, isContextLost, sharedRenderer } from '../gl/sharedContext'
import { createTarget, showBuffer } from '../passes/buffers'
import { passesUpTo, type PassData } from '../passes/passes'
import { readProbes, runPasses, type Drawing } from '../passes/runPasses'
import { isSameSignature, objectsSignature, passSignature, signatureOf, type Signature } from '../passes/signature'
import type { Projection } from './camera'
import { FiberRoot } from './FiberRoot'
import { FrameLoop } from './FrameLoop'
import type { BufferName, StageOwner } from './owner'
import { copyPicture, copySmall, type StepCopies } from './stepCopies'

/** Everything that decides a viewport's pixels, apart from its R3F tree. */
export interface Shot {
  canvas: HTMLCanvasElement
  projection: Projection
  /** In device pixels. */
  width: number
  height: number
  background: Vec3
  off: string[]
  buffer: BufferName
  distanceRange: Vec2
  /** Passes given as data, which run before those of the tree. */
  passes: PassData[]
  upTo?: string
  copies?: StepCopies
  /** The figure's, for the lines that a param switches. */
  params?: object
  /** Whether it may use the GPU. */
  isActive: boolean
  /** Set for the main viewport, whose passes are offered for inspection. */
  inspected?: { probe?: Vec2 }
}

/** A viewport's 2D canvas, and what it takes to keep it up to date. */
export class ViewportCanvas implements Drawable {
  readonly root: FiberRoot
  shot?: Shot
  collected: Collected = { passes: [], taken: [], others: [] }
  private readonly loop = new FrameLoop((seconds) => this.animate(seconds))
  private drawn?: Signature
  private probed?: Signature
  private listed?: Signature
  private standIn?: WebGLRenderTarget
  private isRefreshDue = false
  private releaseHold?: () => void

  constructor(readonly group: StageOwner) {
    this.root = new FiberRoot(group, this.refreshSoon)
  }

  get width(): number {
    return this.shot?.width ?? 1
  }

  get height(): number {
    return this.shot?.height ?? 1
  }

  show(shot: Shot): void {
    if (!shot.isActive) this.rest()
    this.shot = shot
    this.refreshSoon()
  }

  /** The viewport is gone, unless `show` is called again at once, as it is in strict mode. */
  close(): void {
    this.rest()
    if (this.listed) this.group.publish(undefined)
    this.shot = this.listed = undefined
    queueMicrotask(() => this.shot || this.root.unmount())
  }

  redraw(): void {
    this.drawn = undefined
    this.refreshSoon()
  }

  draw(): void {
    if (this.guarded(() => this.isCompiling())) return schedule(this)
    const start = performance.now()
    this.guarded(() => {
      const isStale = !isSameSignature(this.drawn, this.signature())
      if (isStale) this.withDrawing((drawing) => this.paint(drawing))
      if (isContextLost()) return
      // Taken afterwards, since drawing into a target changes it.
      this.drawn = this.signature()
      this.probed = this.probeSignature()
      // At once, so that the figure does not settle before what was read shows.
      if (this.probed.length > 1) flushSync(() => readProbes(sharedRenderer(), this.shownPasses))
    })
    this.group.noteDraw(performance.now() - start)
    // After a loss, the recovery draws again and the figure settles then.
    if (!isContextLost()) this.letSettle()
  }

  private isCompiling(): boolean {
    const draws = this.shownPasses.flatMap((pass) => pass.commands).filter((command) => command.kind === 'draw')
    const isReady = (): boolean =>
      isCompiled(sharedRenderer(), this.camera, draws, this.collected.others, this.root.scene)
    return this.shot!.isActive && !collector.track(this, isReady, false)
  }

  private get shownPasses(): PassData[] {
    const { upTo } = this.shot!
    return upTo ? passesUpTo(this.collected.passes, upTo) : this.collected.passes
  }

  private get camera(): Camera {
    return this.root.camera ?? this.shot!.projection.camera
  }

  /** However many elements change, the tree is collected once, when both React and R3F have committed. */
  private readonly refreshSoon = (): void => {
    if (this.isRefreshDue) return
    this.isRefreshDue = true
    const release = this.group.hold()
    queueMicrotask(() => {
      if (this.shot) this.guarded(() => this.updateRoot(this.shot!))
      this.isRefreshDue = false
      if (this.shot) this.guarded(() => this.refresh(this.shot!))
      release()
    })
  }

  private updateRoot({ canvas, projection, height, isActive }: Shot): void {
    this.root.update(canvas, projection, height / projection.height)
    const isAnimated = isActive && this.root.isAnimated
    if (isAnimated) this.loop.start(canvas)
    else this.loop.stop()
    // Off screen too, or a first picture would show the content before its callbacks had placed it.
    if (isAnimated && this.root.isBehind) this.advance(0)
  }

  private refresh(shot: Shot): void {
    const collected = collect(this.root.scene, shot.params)
    this.collected = { ...collected, passes: [...shot.passes, ...collected.passes] }
    if (shot.inspected) this.offerInspection(shot.inspected.probe)
    if (!shot.isActive) return
    if (isSameSignature(this.drawn, this.signature()) && isSameSignature(this.probed, this.probeSignature())) return
    this.releaseHold ??= this.group.hold()
    schedule(this)
  }

  private advance(seconds: number): void {
    if (!isContextLost()) collector.track(this.root, () => this.root.advance(seconds))
  }

  private animate(seconds: number): void {
    this.guarded(() => this.advance(seconds))
    this.refreshSoon()
  }

  private signature(): Signature {
    const { width, height, background, buffer, distanceRange, off, projection, copies } = this.shot!
    return [
      signatureOf(width, height, projection.width, background, buffer, buffer === 'depth' && distanceRange, copies),
      ...this.shownPasses.map((pass) => passSignature(pass, this.camera, off)),
      objectsSignature(this.collected.others, this.camera),
    ].flat()
  }

  private probeSignature(): Signature {
    return signatureOf(...this.shownPasses.flatMap(({ onRead, probe }) => (onRead ? [probe] : [])))
  }

  private offerInspection(pixel: Vec2 | undefined): void {
    const { passes } = this.collected
    const { width, height, background, off, isActive } = this.shot!
    const listed = signatureOf(passes, pixel, width, height, background, off, isActive).concat(
      objectsSignature([], this.camera),
    )
    if (isSameSignature(this.listed, listed)) return
    this.listed = listed
    this.group.publish({
      passes,
      size: [width, height],
      background,
      readHistory: async () => {
        if (!pixel) return undefined
        const { readPixelHistory } = await import('../passes/pixelHistory')
        const records = this.withDrawing((drawing) => readPixelHistory(drawing, passes, pixel))
        return records && { pixel, records }
      },
    })
  }

  /** Lends the shared context to `work`, set up as for this viewport. */
  private withDrawing<T>(work: (drawing: Drawing) => T): T | undefined {
    if (!this.shot?.isActive || isContextLost()) return undefined
    const { width, height, background, off } = this.shot
    const renderer = sharedRenderer()
    fitSharedCanvas()
    renderer.setViewport(0, 0, width, height)
    try {
      return collector.track(this, () => work({ renderer, camera: this.camera, width, height, background, off }))
    } finally {
      renderer.resetState()
    }
  }

  private paint(drawing: Drawing): void {
    const { canvas, buffer, distanceRange, copies } = this.shot!
    const { renderer, camera, width, height } = drawing
    const size = [width, height]
    if (buffer === 'color') {
      runPasses(drawing, this.shownPasses, (id) => copies?.[id] && copySmall(renderer.domElement, size, copies[id]))
      // The passes have set state behind three's back.
      renderer.resetState()
      renderer.getContext().depthRange(0, 1)
      renderer.setRenderTarget(null)
      drawOthers(renderer, this.root.scene, camera, this.collected)
    } else {
      this.standIn ??= createTarget('screen', 1, 1, { stencil: true })
      showBuffer(drawing, this.shownPasses, buffer, this.standIn, distanceRange)
    }
    if (!isContextLost()) copyPicture(renderer.domElement, size, canvas, size)
  }

  private guarded<T>(work: () => T): T | undefined {
    try {
      return work()
    } catch (error) {
      if (!isContextLost()) this.group.fail(error)
    }
  }

  /** Frees all that only this viewport used. */
  private rest(): void {
    this.drawn = undefined
    this.loop.stop()
    unschedule(this)
    collector.release(this)
    collector.release(this.root)
    this.letSettle()
  }

  private letSettle(): void {
    this.releaseHold?.()
    this.releaseHold = undefined
  }
}
