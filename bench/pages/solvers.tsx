import { createRef } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Acceleration, PathTracer, PhotonMap, Radiosity, ShadowMapDemo } from '../../src'
import { CORNELL_BOX } from '../../src/raytracing/scene/rooms'
import { ViewportCanvas } from '../../src/stage/viewport/ViewportCanvas'
import '../../src/styles.css'
import { minimalTracer } from './minimalTracer.ts'

const FIGURES = { Acceleration, PathTracer, PhotonMap, Radiosity, ShadowMapDemo }
const root = createRoot(document.getElementById('root'))
const ref = createRef()
const nextFrame = () => new Promise(requestAnimationFrame)

/** Resolves to the milliseconds until a live picture shows in place of the poster. */
window.show = async (name, { inCornellBox, ...props } = {}) => {
  const Figure = FIGURES[name]
  const start = performance.now()
  flushSync(() => root.render(<Figure key={name} ref={ref} {...props} {...(inCornellBox && { scene: CORNELL_BOX })} />))
  while (!document.querySelector('[data-state="ready"], [data-begun]')) await nextFrame()
  await nextFrame()
  return performance.now() - start
}

let drawing = 0
const { draw } = ViewportCanvas.prototype
ViewportCanvas.prototype.draw = function () {
  const start = performance.now()
  draw.call(this)
  drawing += performance.now() - start
}

/**
 * The milliseconds until a change has settled, and the longest that the main thread was held meanwhile: in all, and
 * less the time in viewports' draws, which on a software renderer is nearly all waiting for it.
 */
window.change = async (params) => {
  await ref.current.settled()
  const start = performance.now()
  let beat = start
  let longest = 0
  let script = 0
  drawing = 0
  const note = () => {
    longest = Math.max(longest, performance.now() - beat)
    script = Math.max(script, performance.now() - beat - drawing)
    ;[beat, drawing] = [performance.now(), 0]
  }
  const heart = setInterval(note, 4)
  ref.current.set(params)
  await ref.current.settled()
  note()
  clearInterval(heart)
  return { time: performance.now() - start, longest, script }
}

const yardsticks = {}
window.minimal = (style, size, samples) => (yardsticks[style] ??= minimalTracer(size, style))(samples)
