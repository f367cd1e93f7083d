// The yardsticks for PathTracer: shaders for the Cornell box alone, with light sampling and five bounces.
import readable from './readable.frag.glsl'
import terse from './terse.frag.glsl'

const VERTEX = `#version 300 es
void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }`

/** Returns a function that draws with a number of samples, and says how many milliseconds that took. */
export function minimalTracer(size, style) {
  const canvas = document.body.appendChild(
    Object.assign(document.createElement('canvas'), { width: size, height: size }),
  )
  const gl = canvas.getContext('webgl2', { antialias: false, depth: false })
  const program = gl.createProgram()
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, `#version 300 es\n${{ readable, terse }[style]}`],
  ]) {
    const shader = gl.createShader(type)
    gl.shaderSource(shader, source)
    gl.compileShader(shader)
    gl.attachShader(program, shader)
  }
  gl.linkProgram(program)
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program))
  gl.useProgram(program)
  gl.uniform1f(gl.getUniformLocation(program, 'size'), size)
  return (samples) => {
    const start = performance.now()
    gl.uniform1i(gl.getUniformLocation(program, 'samples'), samples)
    gl.drawArrays(gl.TRIANGLES, 0, 3)
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4))
    return performance.now() - start
  }
}
