/** Drawing for longer than this between two moves of the pointer misses frames. */
const SLOW_MS = 24
const ENDINGS = ['pointerup', 'pointercancel']

/** Tells when a drag draws too slowly for the pointer, and when that drag is over. */
export class DragPace {
  /** Drawing time since the last move; undefined outside a drag. */
  private spent?: number

  constructor(private readonly onHurry: (isHurried: boolean) => void) {}

  readonly press = (): void => {
    this.spent = 0
    for (const type of ENDINGS) addEventListener(type, this.release, true)
  }

  readonly move = (): void => {
    if (this.spent === undefined) return
    if (this.spent > SLOW_MS) this.onHurry(true)
    this.spent = 0
  }

  noteDraw(milliseconds: number): void {
    if (this.spent !== undefined) this.spent += milliseconds
  }

  private readonly release = (): void => {
    this.spent = undefined
    for (const type of ENDINGS) removeEventListener(type, this.release, true)
    this.onHurry(false)
  }
}
