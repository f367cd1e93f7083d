import { createRef } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as library from '../../src'
import { DragPace } from '../../src/core/state/DragPace'
import { ViewportCanvas } from '../../src/stage/viewport/ViewportCanvas'
import '../../src/styles.css'
import { bareThree } from './bareThree.ts'

const FRAMES = 24
const root = createRoot(document.getElementById('root'))
const ref = createRef()
const redrawn = new Set()
// A slow drag would draw half the pixels, which the peer does not.
DragPace.prototype.noteDraw = () => {}
const { draw } = ViewportCanvas.prototype
ViewportCanvas.prototype.draw = function () {
  redrawn.add(this)
  draw.call(this)
}

async function timeFrames(frame) {
  const start = performance.now()
  for (let index = 0; index < FRAMES; index++) await frame(index)
  return (performance.now() - start) / FRAMES
}

window.show = async (name) => {
  const Figure = library[name]
  flushSync(() => root.render(<Figure key={name} ref={ref} />))
  await ref.current.settled()
}

/** Milliseconds per frame while the first handle, or else the view, is dragged to and fro. */
window.dragFigure = async () => {
  const target = document.querySelector('.gfx-grip') ?? document.querySelector('[data-main] > *')
  const { x, y, width, height } = target.getBoundingClientRect()
  const send = (type, right) =>
    target.dispatchEvent(
      new PointerEvent(type, {
        bubbles: true,
        isPrimary: true,
        clientX: x + width / 2 + right,
        clientY: y + height / 2,
      }),
    )
  send('pointerdown', 0)
  const time = await timeFrames((index) => {
    redrawn.clear()
    flushSync(() => send('pointermove', 3 * Math.min(index + 1, FRAMES - 1 - index)))
    return ref.current.settled()
  })
  send('pointerup', 0)
  await ref.current.settled()
  return time
}

let drawBare

window.prepareBare = () => {
  drawBare = bareThree(document.getElementById('bare'), [...redrawn])
  drawBare()
}

window.dragBare = () => timeFrames(() => new Promise((resolve) => requestAnimationFrame(() => resolve(drawBare()))))
