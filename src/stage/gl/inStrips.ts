/** Ray tests or samples in one draw: a fraction of a second on a phone. A GPU is reset if one draw takes about two. */
export const MOST_WORK = 2 ** 25

/** Calls `draw` once for each strip of rows that is safe to draw at once, within any scissor box that is set. */
export function inStrips(gl: WebGL2RenderingContext, [width, height]: number[], cost: number, draw: () => void): void {
  const rows = Math.max(2, Math.floor(MOST_WORK / (cost * width)))
  if (rows >= height) return draw()
  const wasCut = gl.isEnabled(gl.SCISSOR_TEST)
  const box = gl.getParameter(gl.SCISSOR_BOX) as Int32Array
  const [left, bottom, across, up] = wasCut ? box : [0, 0, width, height]
  gl.enable(gl.SCISSOR_TEST)
  for (let row = 0; row < up; row += rows) {
    gl.scissor(left, bottom + row, across, Math.min(rows, up - row))
    draw()
    // The watchdog times whatever is sent together.
    gl.flush()
  }
  gl.scissor(box[0], box[1], box[2], box[3])
  if (!wasCut) gl.disable(gl.SCISSOR_TEST)
}
