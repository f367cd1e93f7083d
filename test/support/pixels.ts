import { Ray, Vector3 } from 'three'
import { ViewportCanvas } from '../../src/stage/viewport/ViewportCanvas'

const viewports = new WeakMap()
const { show } = ViewportCanvas.prototype
ViewportCanvas.prototype.show = function (shot) {
  viewports.set(shot.canvas, this)
  show.call(this, shot)
}

/** Leaves out a viewport's lines and arrows, so that only its passes show. */
export function hideGuides(canvas) {
  const viewport = viewports.get(canvas)
  // three's drawing heeds this, and the collecting of passes does not.
  viewport.root.scene.visible = false
  viewport.redraw()
}

/** All of a viewport's passes, as they were collected. */
export const passesOf = (canvas) => viewports.get(canvas)?.collected.passes ?? []

/** What the GPU drew in a viewport. Pixels count from the bottom left, as in GL. */
export function readPixels(canvas) {
  const { width, height } = canvas
  const copy = new OffscreenCanvas(width, height).getContext('2d')
  copy.drawImage(canvas, 0, 0)
  const { data } = copy.getImageData(0, 0, width, height)
  const camera = viewports.get(canvas)?.shot.projection.camera
  const passes = viewports.get(canvas)?.shownPasses
  const at = (x, y) => {
    const start = 4 * ((height - 1 - Math.floor(y)) * width + Math.floor(x))
    return [...data.subarray(start, start + 3)]
  }
  return {
    ...{ width, height, data, camera, passes },
    /** RGB from 0 to 255. */
    at,
    /** The pixel that shows a point of the scene. */
    pixelOf(point) {
      const { x, y } = new Vector3(...point).project(camera)
      return [Math.floor(((x + 1) / 2) * width), Math.floor(((y + 1) / 2) * height)]
    },
    /** The ray through a pixel's centre, from the near plane. */
    rayThrough(x, y) {
      const [near, far] = [-1, 0].map((z) =>
        new Vector3((2 * x + 1) / width - 1, (2 * y + 1) / height - 1, z).unproject(camera),
      )
      return new Ray(near, far.sub(near).normalize())
    },
    /** Pixels on a grid, clear of the border. */
    grid(step) {
      const along = (size) => Array.from({ length: Math.floor((size - 8) / step) }, (_, index) => 4 + index * step)
      return along(height).flatMap((y) => along(width).map((x) => [x, y]))
    },
  }
}

/** A pixel and its four neighbours at `reach`. Where an answer differs among them, the pixel is at an edge. */
export const around = ([x, y], reach = 2) => [
  [x, y],
  [x - reach, y],
  [x + reach, y],
  [x, y - reach],
  [x, y + reach],
]
