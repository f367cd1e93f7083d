import { drawDirty } from '../gl/scheduler'

/** After a pause, an animation goes on from where it was. */
const LONGEST_STEP_SECONDS = 0.1

/** Calls `step` in every frame while an element is on screen, and draws what it changed in that same frame. */
export class FrameLoop {
  private observer?: IntersectionObserver
  private requests: number[] = []
  private lastTime?: number

  constructor(private readonly step: (seconds: number) => void) {}

  start(element: Element): void {
    if (this.observer) return
    this.observer = new IntersectionObserver((changes) => {
      this.cancel()
      if (changes.at(-1)!.isIntersecting) this.request()
    })
    this.observer.observe(element)
  }

  stop(): void {
    this.observer?.disconnect()
    this.observer = undefined
    this.cancel()
  }

  private cancel(): void {
    for (const request of this.requests.splice(0)) cancelAnimationFrame(request)
    this.lastTime = undefined
  }

  private request(): void {
    const tick = (time: number): void => {
      const seconds = Math.min((time - (this.lastTime ?? time)) / 1000, LONGEST_STEP_SECONDS)
      this.lastTime = time
      this.step(seconds)
    }
    const draw = (): void => {
      this.request()
      drawDirty()
    }
    // Two callbacks, since React and the model catch up in the microtasks between them.
    this.requests = [requestAnimationFrame(tick), requestAnimationFrame(draw)]
  }
}
