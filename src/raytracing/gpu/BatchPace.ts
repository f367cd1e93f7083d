import { clamp } from '../../math/tuples'

/** Another picture's copy to the page waits for the batches under way, so they must be short. */
const BATCH_MS = 18
/** Where looks are so rare that a batch may have taken longer than this unseen, batches do not grow. */
const LONGEST_UNSEEN_MS = 100
const LONGEST_LAG_MS = 50

/** When a batch was sent, when it was last seen unfinished, and how many were under way with it. */
export interface BatchTimes {
  sent: number
  seenBusy: number
  queued: number
}

/**
 * How much work makes a batch. A fence tells only that the GPU finished between two looks, and a browser may pass that
 * on a frame late. So only the time that a batch was seen to be busy, beyond that lag, counts as the GPU's.
 */
export class BatchPace {
  private lag = 0

  constructor(
    public size: number,
    private readonly least: number,
    private readonly most: number,
  ) {}

  /** From a fence with no work before it. */
  noteLag({ sent, seenBusy }: BatchTimes): void {
    this.lag = Math.min(seenBusy - sent, LONGEST_LAG_MS)
  }

  noteFinished({ sent, seenBusy, queued }: BatchTimes, now: number): void {
    const atLeast = Math.max(seenBusy - sent - this.lag, 0) / queued
    const atMost = (now - sent - this.lag) / queued
    const growth = clamp(BATCH_MS / atLeast, 0.7, atMost < LONGEST_UNSEEN_MS ? 1.25 : 1)
    this.size = clamp(this.size * growth, this.least, this.most)
  }
}
