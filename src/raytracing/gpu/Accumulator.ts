import { Camera, NearestFilter, RGBAIntegerFormat, UnsignedIntType, WebGLRenderTarget, type Texture } from 'three'
import { clamp } from '../../math/tuples'
import { gl, type Program, type Uniforms } from '../../stage/passes/passes'
import { isCompiled } from '../../stage/gl/compiling'
import { drawScreen } from '../../stage/gl/programs'
import { runPass } from '../../stage/passes/runPasses'
import { collector, sharedRenderer } from '../../stage/gl/sharedContext'
import { BatchPace, type BatchTimes } from './BatchPace'

/** A square image that is a sum of samples: see refinement.glsl. They are added in order, however the work is cut up. */
export interface Refinement {
  program: Program
  uniforms: Uniforms
  samples: number
}

interface Batch extends BatchTimes {
  context: WebGL2RenderingContext
  fence: WebGLSync
  isEmpty: boolean
}

/** One batch runs while the next waits, so that the GPU is never idle. */
const BATCHES_UNDER_WAY = 2
const FEWEST_ROWS = 2
const STRIP_ROWS = 16
/** As in refinement.glsl. */
const MOST_SAMPLES = 256
const SUM_FORMAT = { format: RGBAIntegerFormat, type: UnsignedIntType, depthBuffer: false }

const anyCamera = new Camera()
const sharedContext = (): WebGL2RenderingContext => sharedRenderer().getContext() as WebGL2RenderingContext

/** Feeds a refinement to the GPU in batches, without ever waiting for one. */
export class Accumulator {
  /** Samples per pixel that `texture` holds. */
  done = 0
  private targets?: WebGLRenderTarget[]
  private work?: Refinement
  private row = 0
  private sampleCount = 1
  /** In rows × samples. */
  private readonly pace = new BatchPace(0, FEWEST_ROWS, 8 * STRIP_ROWS * MOST_SAMPLES)
  private batches: Batch[] = []

  constructor(private readonly size: number) {}

  get texture(): Texture | undefined {
    return this.targets?.[0].texture
  }

  /** Call it often. Returns whether the GPU has finished all of `work`. */
  feed(work: Refinement): boolean {
    if (work !== this.work) {
      Object.assign(this, { work, done: 0, row: 0 })
      this.pace.size = 2 * STRIP_ROWS
      if (this.batches.length === 0) this.send(true)
    }
    this.takeFinished()
    if (!collector.track(this, () => isCompiled(sharedRenderer(), anyCamera, [drawScreen(work.program)]), false))
      return false
    while (this.done < work.samples && this.batches.length < BATCHES_UNDER_WAY) {
      collector.track(this, () => this.drawBatch(work))
      this.send(false)
    }
    return this.batches.length === 0
  }

  /** Frees the sum, so that the next `feed` starts again. */
  release(): void {
    for (const { context, fence } of this.batches.splice(0)) context.deleteSync(fence)
    this.work = this.targets = undefined
    this.done = 0
    collector.release(this)
  }

  private send(isEmpty: boolean): void {
    const context = sharedContext()
    const fence = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0)!
    const sent = performance.now()
    const queued = 1 + this.batches.filter((batch) => !batch.isEmpty).length
    this.batches.push({ context, fence, isEmpty, sent, seenBusy: sent, queued })
    context.flush()
  }

  private takeFinished(): void {
    const context = sharedContext()
    const now = performance.now()
    while (
      this.batches[0] &&
      context.getSyncParameter(this.batches[0].fence, context.SYNC_STATUS) === context.SIGNALED
    ) {
      const batch = this.batches.shift()!
      context.deleteSync(batch.fence)
      if (batch.isEmpty) this.pace.noteLag(batch)
      else this.pace.noteFinished(batch, now)
    }
    for (const batch of this.batches) batch.seenBusy = now
  }

  private drawBatch({ program, uniforms, samples }: Refinement): void {
    const { size, row, done, pace } = this
    const renderer = sharedRenderer()
    const options = { ...SUM_FORMAT, minFilter: NearestFilter, magFilter: NearestFilter }
    // Two targets take turns, since integers cannot be blended.
    const [sum, next] = (this.targets ??= [0, 1].map(() => new WebGLRenderTarget(size, size, options)))
    // The first batch reads a sum that nothing has drawn into yet.
    renderer.initRenderTarget(sum)
    // Many samples on a thin strip read and write the sum least often, but the first images must come soon.
    if (row === 0)
      this.sampleCount = clamp(Math.floor(Math.min(pace.size / STRIP_ROWS, done, MOST_SAMPLES)), 1, samples - done)
    const rows = clamp(2 * Math.round(pace.size / this.sampleCount / 2), FEWEST_ROWS, size)
    const batch = { ...uniforms, sumSoFar: sum.texture, firstSample: done, sampleCount: this.sampleCount }
    const commands = [
      gl.enable('SCISSOR_TEST'),
      gl.scissor(0, row, size, rows),
      drawScreen(program, batch),
      gl.disable('SCISSOR_TEST'),
    ]
    runPass(
      { renderer, camera: anyCamera, width: size, height: size, background: [0, 0, 0], off: [] },
      { id: 'refine', target: next, commands },
    )
    renderer.resetState()
    this.row += rows
    if (this.row < size) return
    Object.assign(this, { row: 0, done: done + this.sampleCount, targets: [next, sum] })
  }
}
