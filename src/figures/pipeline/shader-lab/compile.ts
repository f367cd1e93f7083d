import type { Stage } from './translating/obstacles'
import { asWritten, speltVariable } from './binding/spelling'
import type { Shaders } from './link'

/** The compiler's own words. A fault in linking may belong to no line. */
export interface CompileError {
  stage: Stage
  line?: number
  message: string
  /** Set where `message` is only the name of a uniform that nothing supplies. */
  isUnsupplied?: boolean
}

export interface Compilation {
  /** Undefined while the compiler is busy, where the browser can tell. */
  errors(): CompileError[] | undefined
  dispose(): void
}

const PROGRAM_STAGES = ['vertex', 'fragment'] as const

/** A geometry shader is source string 1 of the vertex shader. */
function errorsIn(log: string | null, stage: Stage): CompileError[] {
  const errors = [...(log ?? '').matchAll(/^ERROR: (\d+):(\d+): (.*)/gm)].map(([, source, line, message]) => ({
    stage: source === '1' ? 'geometry' : stage,
    line: Number(line),
    message: asWritten(message),
  }))
  return errors.length > 0
    ? errors
    : [
        {
          stage,
          message: asWritten(log ?? '')
            .replace(/\0/g, '')
            .trim(),
        },
      ]
}

/** Tries the shaders on their own, since a failure inside a pass would stop the figure. */
export function startCompiling(
  gl: WebGLRenderingContext | WebGL2RenderingContext,
  { code, varyings, bindings }: Shaders,
): Compilation {
  const parallel = gl.getExtension('KHR_parallel_shader_compile')
  const program = gl.createProgram()
  const parts = PROGRAM_STAGES.flatMap((stage) => {
    const shader = gl.createShader(stage === 'vertex' ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER)
    if (!shader) return []
    gl.shaderSource(shader, `#version 300 es\n${code[stage]}`)
    gl.compileShader(shader)
    gl.attachShader(program, shader)
    return [{ stage, shader }]
  })
  gl.linkProgram(program)

  /** Uniforms in a statement that the translation could not read. */
  function unsupplied(): CompileError[] {
    const known = bindings.map(({ keys }) => speltVariable(`${keys[0]}`))
    const count = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) as number
    return Array.from({ length: count }, (_, index) => gl.getActiveUniform(program, index)?.name.split(/\W/)[0] ?? '')
      .filter((name) => !known.includes(name) && !/^(gl_|gfx_vertices)/.test(name))
      .map((name) => ({ stage: code.vertex.includes(name) ? 'vertex' : 'fragment', message: name, isUnsupplied: true }))
  }

  function errors(): CompileError[] | undefined {
    if (parallel && !gl.getProgramParameter(program, parallel.COMPLETION_STATUS_KHR)) return undefined
    if (gl.getProgramParameter(program, gl.LINK_STATUS)) return unsupplied()
    const found = parts.flatMap(({ stage, shader }) =>
      gl.getShaderParameter(shader, gl.COMPILE_STATUS) ? [] : errorsIn(gl.getShaderInfoLog(shader), stage),
    )
    if (found.length > 0) return found
    const [error] = errorsIn(gl.getProgramInfoLog(program), 'fragment')
    const words = error.message.split(/\W+/)
    return [{ ...error, line: varyings.find(({ name }) => words.includes(asWritten(name)))?.line }]
  }

  function dispose(): void {
    for (const { shader } of parts) gl.deleteShader(shader)
    gl.deleteProgram(program)
  }
  return { errors, dispose }
}
