import { onNextFrame } from './onNextFrame'
import { isContextLost, recoveryListeners, sharedRenderer, shrinkSharedCanvas } from './sharedContext'

export interface Drawable {
  /** The size that it needs of the shared canvas, in device pixels. */
  readonly width: number
  readonly height: number
  /** Drawables of one group appear in the same frame. */
  readonly group: object
  draw(): void
  /** Draws again even if nothing has changed. */
  redraw(): void
}

/** After this long, the remaining figures wait for the next frame. */
const FRAME_BUDGET_MS = 24

const live = new Set<Drawable>()
const dirty = new Set<Drawable>()
let cancelRequest: (() => void) | undefined

function requestFrame(): void {
  cancelRequest ??= onNextFrame(drawDirty)
}

function cancelFrame(): void {
  cancelRequest?.()
  cancelRequest = undefined
}

export function drawDirty(): void {
  cancelFrame()
  const deadline = performance.now() + FRAME_BUDGET_MS
  for (const group of new Set([...dirty].map((drawable) => drawable.group))) {
    if (performance.now() > deadline) break
    for (const drawable of [...dirty]) {
      if (isContextLost()) return
      if (drawable.group === group && dirty.delete(drawable)) drawable.draw()
    }
  }
  if (dirty.size > 0) requestFrame()
}

function redrawAll(): void {
  for (const drawable of live) drawable.redraw()
}

/** Resizing reallocates the drawing buffer, so the canvas simply stays as large as the largest live viewport. */
export function fitSharedCanvas(): void {
  const renderer = sharedRenderer()
  const width = Math.max(1, ...[...live].map((drawable) => drawable.width))
  const height = Math.max(1, ...[...live].map((drawable) => drawable.height))
  const canvas = renderer.domElement
  if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false)
}

export function schedule(drawable: Drawable): void {
  recoveryListeners.add(redrawAll)
  live.add(drawable)
  dirty.add(drawable)
  requestFrame()
}

export function unschedule(drawable: Drawable): void {
  live.delete(drawable)
  dirty.delete(drawable)
  if (dirty.size === 0) cancelFrame()
  if (live.size === 0) shrinkSharedCanvas()
}
