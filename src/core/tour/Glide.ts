import { onNextFrame } from '../../stage/gl/onNextFrame'
import type { GlideProgress } from '../../stage/viewport/owner'
import type { Definition } from '../define/defineFigure'
import type { AnyParams } from '../params/params'
import { paramsBetween } from './between'

export const GLIDE_MS = 700
/** A slow frame, such as one that compiles a shader, must not swallow the whole glide. */
const LONGEST_FRAME_MS = GLIDE_MS / 4

const eased = (share: number): number => share * share * (3 - 2 * share)

interface GlideOwner {
  hold(): () => void
  /** The glide has moved on, or ended. */
  onMove(): void
}

/** The way from the params on show to new ones. The camera follows `progress` by itself: see `useOrbit`. */
export class Glide {
  progress?: GlideProgress
  /** The params to show while it lasts. */
  params?: AnyParams
  /** Set for a recording, which calls `seek` itself. */
  isHandDriven = false
  private way?: { from: AnyParams; to: AnyParams; release(): void }
  private cancelFrame?: () => void

  constructor(
    private readonly definition: Definition,
    private readonly owner: GlideOwner,
  ) {}

  start(from: AnyParams, to: AnyParams): void {
    this.stop()
    this.way = { from, to, release: this.owner.hold() }
    this.place(0)
    if (!this.isHandDriven) this.play(0)
  }

  /** `share` is of the time, from 0 to 1. */
  seek(share: number): void {
    if (!this.way) return
    if (share < 1) this.place(share)
    else this.stop()
    this.owner.onMove()
  }

  stop(): void {
    this.cancelFrame?.()
    this.way?.release()
    this.way = this.params = this.progress = undefined
  }

  private place(share: number): void {
    const { from, to, release } = this.way!
    this.progress = { way: this.way!, share: eased(share) }
    this.params = from === to ? to : paramsBetween(this.definition, from, to, eased(share))
    // A recording waits for each of its frames to settle.
    if (this.isHandDriven) release()
  }

  private play(elapsed: number): void {
    const start = performance.now()
    this.cancelFrame = onNextFrame(() => {
      const now = elapsed + Math.min(performance.now() - start, LONGEST_FRAME_MS)
      this.play(now)
      this.seek(now / GLIDE_MS)
    })
  }
}
