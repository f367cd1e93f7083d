import type { Setup } from '../state/setup'
import type { SetupStore } from '../state/SetupStore'
import { stopSetup } from './stopSetup'
import { stopNumber, stopsOf, type WordedStop } from './stops'

/** Takes a figure from stop to stop, and back to where the reader was before the tour. */
export class TourGuide {
  private before?: Setup

  constructor(private readonly setup: SetupStore) {}

  get stops(): WordedStop[] {
    return stopsOf(this.setup.definition, this.setup.getState().options)
  }

  /** From 1, and 0 off the tour. */
  get stop(): number {
    return stopNumber(this.stops, this.setup.getState().stop)
  }

  /** 0 leaves the tour. Returns whether there is such a stop. */
  readonly goTo = (number: number): boolean => {
    const { setup } = this
    const stop = this.stops[number - 1]
    if (stop) {
      if (this.stop === 0) this.before = setup.current
      setup.travel(stopSetup(setup.definition, stop, setup.authoredSetup, setup.ownFiles))
    } else if (number === 0 && this.stop > 0) {
      const back = this.before ?? setup.authoredSetup
      setup.travel({ ...back, params: { ...back.params, ...setup.ownFiles }, stop: undefined })
    }
    return stop !== undefined
  }

  readonly next = (): boolean => this.goTo(this.stop + 1)

  readonly previous = (): boolean => this.stop > 1 && this.goTo(this.stop - 1)

  /** The page has changed its props, so what the reader had before is out of date. */
  forgetStart(): void {
    this.before = undefined
  }
}
