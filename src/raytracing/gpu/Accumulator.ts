import { Camera, FloatType, HalfFloatType, NearestFilter, WebGLRenderTarget, type Texture } from 'three'
import { clamp } from '../../math/tuples'
import { gl, type Program, type Uniforms } from '../../stage/passes/passes'
import { drawScreen } from '../../stage/gl/programs'
import { runPass } from '../../stage/passes/runPasses'
import { collector, isContextLost, sharedRenderer } from '../../stage/gl/sharedContext'

/**
 * A square image that is a sum of samples. Its shader adds `sampleCount` of them, from `firstSample` on, to the texel
 * of `sumSoFar`, and counts them in alpha. Added in order, they give the same sum however the work is cut up.
 */
export interface Refinement {
  program: Program
  uniforms: Uniforms
  samples: number
}

/** Another picture's copy to the page waits for the batches under way, so they must be short. */
const BATCH_MS = 18
/** One batch runs while the next waits, so that the GPU is never idle. */
const BATCHES_UNDER_WAY = 2
const FEWEST_ROWS = 2
const STRIP_ROWS = 16

const anyCamera = new Camera()

/** Feeds a refinement to the GPU in batches, without ever waiting for one. */
export class Accumulator {
  /** Samples per pixel that `texture` holds. */
  done = 0
  private targets?: WebGLRenderTarget[]
  private work?: Refinement
  private row = 0
  private sampleCount = 1
  /** Rows × samples per batch. */
  private pace = 0
  private fences: WebGLSync[] = []
  private lastFinish = 0

  constructor(private readonly size: number) {}

  get texture(): Texture | undefined {
    return this.targets?.[0].texture
  }

  /** Call it often. Returns whether the GPU has finished all of `work`. */
  feed(work: Refinement): boolean {
    if (work !== this.work) Object.assign(this, { work, done: 0, row: 0, pace: 2 * STRIP_ROWS })
    const context = sharedRenderer().getContext() as WebGL2RenderingContext
    const isSignalled = (fence?: WebGLSync): boolean =>
      !!fence && context.getSyncParameter(fence, context.SYNC_STATUS) === context.SIGNALED
    const underWay = this.fences.length
    while (isSignalled(this.fences[0])) context.deleteSync(this.fences.shift()!)
    const finished = underWay - this.fences.length
    if (finished > 0)
      this.pace = Math.max(
        FEWEST_ROWS,
        this.pace * clamp((finished * BATCH_MS) / (performance.now() - this.lastFinish), 0.7, 1.5),
      )
    if (finished > 0 || underWay === 0) this.lastFinish = performance.now()

    while (this.done < work.samples && this.fences.length < BATCHES_UNDER_WAY) {
      collector.track(this, () => this.drawBatch(work))
      this.fences.push(context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0)!)
      context.flush()
    }
    return this.fences.length === 0
  }

  /** Frees the sum, so that the next `feed` starts again. */
  release(): void {
    const context =
      this.fences.length > 0 && !isContextLost() ? (sharedRenderer().getContext() as WebGL2RenderingContext) : undefined
    for (const fence of this.fences.splice(0)) context?.deleteSync(fence)
    this.work = this.targets = undefined
    this.done = 0
    collector.release(this)
  }

  private drawBatch({ program, uniforms, samples }: Refinement): void {
    const { size, row, done } = this
    const renderer = sharedRenderer()
    const type = renderer.extensions.has('EXT_color_buffer_float') ? FloatType : HalfFloatType
    const options = { type, depthBuffer: false, minFilter: NearestFilter, magFilter: NearestFilter }
    // Two targets take turns, since blending into floats is an extension that phones lack.
    const [sum, next] = (this.targets ??= [0, 1].map(() => new WebGLRenderTarget(size, size, options)))
    // Many samples on a thin strip read and write the sum least often, but the first images must come soon.
    if (row === 0) this.sampleCount = clamp(Math.floor(Math.min(this.pace / STRIP_ROWS, done)), 1, samples - done)
    const rows = clamp(2 * Math.round(this.pace / this.sampleCount / 2), FEWEST_ROWS, size)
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
