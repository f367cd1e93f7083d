import { onTestFinished } from 'vitest'

/** A WebGL2 program on a context of its own, so that a check shares no code with the library. `captured` is for transform feedback. */
export function rawGl(width, height, vertex, fragment, captured = []) {
  const gl = new OffscreenCanvas(width, height).getContext('webgl2', { antialias: false })
  onTestFinished(() => gl.getExtension('WEBGL_lose_context').loseContext())
  const program = gl.createProgram()
  for (const [kind, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, `out vec4 result; ${fragment}`],
  ]) {
    const shader = gl.createShader(kind)
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${source}`)
    gl.compileShader(shader)
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader))
    gl.attachShader(program, shader)
  }
  gl.transformFeedbackVaryings(program, captured, gl.INTERLEAVED_ATTRIBS)
  gl.linkProgram(program)
  gl.useProgram(program)

  gl.getExtension('EXT_color_buffer_float')
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer())
  for (const [format, attachment] of [
    [gl.RGBA32F, gl.COLOR_ATTACHMENT0],
    [gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT],
  ]) {
    const buffer = gl.createRenderbuffer()
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer)
    gl.renderbufferStorage(gl.RENDERBUFFER, format, width, height)
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer)
  }
  return {
    gl,
    attribute: (name) => gl.getAttribLocation(program, name),
    uniform: (name) => gl.getUniformLocation(program, name),
    /** Clears to zero, runs `draw`, and returns a reader of the four floats that the shader left in a pixel. */
    render(draw) {
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
      draw()
      const floats = new Float32Array(4 * width * height)
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, floats)
      return (x, y) => [...floats.subarray(4 * (y * width + x), 4 * (y * width + x + 1))]
    },
  }
}
