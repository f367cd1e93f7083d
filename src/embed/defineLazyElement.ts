import type { FigureHandle, RecordOptions } from '../core/state/figureRef'
import type { AnyParams } from '../core/params/params'
import type { ShareKind } from '../core/share/shareCode'
import { drawBeforePrinting } from '../core/state/printing'
import { watchNearness } from '../core/state/watchNearness'
import { create, loaderWords, showPlaceholder } from './placeholder'

/** What an element knows of its figure before any of the figure's code is there. */
export interface Outline {
  title?: string
  poster?: string
}

export interface Mounted {
  ref: FigureHandle
  /** Reads the attributes again. */
  update(): void
  /** Shows the figure again, or takes it down. It keeps all its state meanwhile. */
  attach(): void
  detach(): void
}

/** An element, which may also carry settings from the iframe page's address. */
export type MountPoint = HTMLElement & { fromAddress?: [string, string][] }

export interface FigureCode {
  mount(element: MountPoint): Mounted
  /** What is still on its way while the frame shows. */
  rest?: Promise<unknown>
}

/** A share link must reach its figure even if that is far down the page. */
function isLinkedTo(id: string): boolean {
  try {
    const [, payload] = new URLSearchParams(location.search).get('gfx')!.split('.')
    return atob(payload.slice(0, 80).replace(/-/g, '+').replace(/_/g, '/')).includes(`"${id}"`)
  } catch {
    return false
  }
}

export function whenParsed(act: () => void): void {
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', act)
  else act()
}

/** HTML ignores the slash of `<gfx-id />`, so all that follows, to the end of the parent, lands inside and is hidden. */
function freeSwallowedContent(element: Element): void {
  if (!element.nextSibling && element.innerHTML.trim()) element.after(...element.childNodes)
}

/** Defines `<gfx-id>`. It shows a poster, and calls `load` only once it nears the screen or is asked to work. */
export function defineLazyElement(
  id: string,
  outline: Outline,
  load: (element: MountPoint) => Promise<FigureCode>,
): void {
  if (customElements.get(`gfx-${id}`)) return

  class FigureElement extends HTMLElement implements Omit<FigureHandle, 'params'> {
    #mounted?: Mounted
    #loading?: Promise<void>
    #stopWatching?: () => void
    /** Calls that came before the code did. */
    #waiting: ((ref: FigureHandle) => unknown)[] = []

    constructor() {
      super()
      this.attachShadow({ mode: 'open' })
      // Not observedAttributes: a misspelt name must be seen too, to be reported.
      new MutationObserver(() => this.#mounted?.update()).observe(this, { attributes: true })
    }

    get params(): AnyParams | undefined {
      return this.#mounted?.ref.params
    }

    get values(): AnyParams | undefined {
      return this.#mounted?.ref.values
    }

    get stop(): number {
      return this.#mounted?.ref.stop ?? 0
    }

    set stop(stop: number) {
      this.#call((ref) => (ref.stop = stop))
    }

    set(params: AnyParams): void {
      this.#call((ref) => ref.set(params))
    }

    next(): boolean {
      return this.#call((ref) => ref.next()) ?? true
    }

    previous(): boolean {
      return this.#call((ref) => ref.previous()) ?? false
    }

    reset(): void {
      this.#waiting = []
      this.#mounted?.ref.reset()
    }

    async settled(): Promise<void> {
      await this.#start()
      this.#mounted?.update()
      await this.#mounted?.ref.settled()
    }

    async snapshot(options?: { width?: number }): Promise<Blob> {
      return (await this.#loaded()).snapshot(options)
    }

    async record(options?: RecordOptions): Promise<Blob> {
      return (await this.#loaded()).record(options)
    }

    embedCode(kind: ShareKind): string {
      return this.#mounted?.ref.embedCode(kind) ?? ''
    }

    connectedCallback(): void {
      whenParsed(() => freeSwallowedContent(this))
      if (this.#mounted) return this.#mounted.attach()
      this.#showPoster('idle')
      const stops = [
        watchNearness(this, (isNear) => isNear && this.dataset.state === 'idle' && void this.#start()),
        drawBeforePrinting(() => this.settled()),
      ]
      this.#stopWatching = () => stops.forEach((stop) => stop())
      // A question is there from the start, so that a worksheet can be printed, and so is a tour that a deck walks.
      if (this.matches('[loading*=eager i], [exercise], [ask], .reveal [tour]') || isLinkedTo(id)) void this.#start()
    }

    disconnectedCallback(): void {
      this.#stopWatching?.()
      // An element that is only being moved is back by then.
      queueMicrotask(() => this.isConnected || this.#mounted?.detach())
    }

    /** Its styles and observers belonged to the other document. */
    adoptedCallback(): void {
      this.#mounted?.detach()
    }

    #call<T>(act: (ref: FigureHandle) => T): T | undefined {
      if (!this.#mounted) return void this.#waiting.push(act)
      this.#mounted.update()
      return act(this.#mounted.ref)
    }

    async #loaded(): Promise<FigureHandle> {
      await this.#start()
      if (!this.#mounted) throw new Error(loaderWords(this)[this.isConnected ? 'codeFailed' : 'noPicture'])
      this.#mounted.update()
      return this.#mounted.ref
    }

    #showPoster(state: string): HTMLElement {
      const box = showPlaceholder(this, outline)
      box.dataset.state = this.dataset.state = state
      return box
    }

    #start(): Promise<void> {
      return (this.#loading ??= this.#load())
    }

    async #load(): Promise<void> {
      this.#showPoster('loading')
      try {
        const { mount, rest } = await load(this)
        if (!this.isConnected) return (this.#loading = undefined)
        this.#stopWatching?.()
        this.#mounted = mount(this)
        for (const act of this.#waiting.splice(0)) act(this.#mounted.ref)
        await rest
      } catch (cause) {
        this.#mounted?.detach()
        this.#loading = this.#mounted = undefined
        const words = loaderWords(this)
        const retry = create('button', { type: 'button', onclick: () => void this.#start() }, words.retry)
        this.#showPoster('error').append(create('p', { role: 'alert' }, `${words.codeFailed} `, retry))
        const detail = new Error(words.codeFailed, { cause })
        this.dispatchEvent(new CustomEvent('gfx-error', { detail, bubbles: true, composed: true }))
      }
    }
  }
  customElements.define(`gfx-${id}`, FigureElement)
}
