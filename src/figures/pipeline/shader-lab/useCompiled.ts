import { useLayoutEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { isSame } from '#core'
import { isContextLost, recoveryListeners, sharedRenderer, useOwner, useStageState } from '#stage'
import type { Shaders } from './model'
import type { Stage } from './translate'

/** The compiler's own words. A fault in linking may belong to no line. */
export interface CompileError {
  stage: Stage
  line?: number
  message: string
  /** Set where `message` is only the name of a uniform that nothing supplies. */
  isUnsupplied?: boolean
}

/** A pause in typing, after which the shaders are compiled. */
const PAUSE_MS = 350

function errorsIn(log: string, stage: Stage): CompileError[] {
  const errors = [...log.matchAll(/^ERROR: \d+:(\d+): (.*)/gm)].map(([, line, message]) => ({
    stage,
    line: Number(line),
    message,
  }))
  return errors.length > 0 ? errors : [{ stage, message: log.replace(/\0/g, '').trim() }]
}

/** Tries the shaders on their own first, since a failure inside a pass would stop the figure. */
function compileErrors(shaders: Shaders): CompileError[] {
  const gl = sharedRenderer().getContext()
  const program = gl.createProgram()
  const errors = (['vertex', 'fragment'] as const).flatMap((stage) => {
    const shader = gl.createShader(stage === 'vertex' ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER)
    if (!shader) return []
    gl.shaderSource(shader, `#version 300 es\n${shaders[stage].code}`)
    gl.compileShader(shader)
    gl.attachShader(program, shader)
    const found = gl.getShaderParameter(shader, gl.COMPILE_STATUS)
      ? []
      : errorsIn(gl.getShaderInfoLog(shader) ?? '', stage)
    gl.deleteShader(shader)
    return found
  })
  if (errors.length === 0) gl.linkProgram(program)
  if (errors.length === 0 && !gl.getProgramParameter(program, gl.LINK_STATUS)) {
    const [error] = errorsIn(gl.getProgramInfoLog(program) ?? '', 'fragment')
    const words = error.message.split(/\W+/)
    errors.push({ ...error, line: shaders.fragment.inputs.find(({ name }) => words.includes(name))?.line })
  }
  // A macro can declare a uniform that the translation never saw.
  const known = [...shaders.vertex.uniforms, ...shaders.fragment.uniforms].map(({ name }) => name)
  const count = errors.length === 0 ? (gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) as number) : 0
  for (let index = 0; index < count; index++) {
    const name = gl.getActiveUniform(program, index)?.name ?? ''
    const stage = shaders.vertex.code.includes(name) ? 'vertex' : 'fragment'
    if (!known.includes(name) && !name.startsWith('gl_')) errors.push({ stage, message: name, isUnsupplied: true })
  }
  gl.deleteProgram(program)
  return errors
}

interface Compiled {
  /** The last shaders that were tried, and what the compiler said of them. */
  tried?: Shaders
  errors: CompileError[]
  /** The last that compiled. */
  good?: Shaders
}

/** Compiles the shaders whenever they change. Call `onTyping` before a change that more keys may follow. */
export function useCompiled(shaders: Shaders): Compiled & { onTyping(): void } {
  const host = useOwner()
  const active = useStageState((state) => state.active && !state.unsupported)
  const [compiled, setCompiled] = useState<Compiled>({ errors: [] })
  const typedAt = useRef(-Infinity)
  const isDue = active && !isSame(compiled.tried, shaders)

  useLayoutEffect(() => {
    if (!isDue) return
    const release = host.hold()
    const attempt = (): void => {
      if (isContextLost()) return
      const isBlocked = shaders.vertex.obstacles.length + shaders.fragment.obstacles.length > 0
      const errors = isBlocked ? [] : compileErrors(shaders)
      if (isContextLost()) return
      flushSync(() =>
        setCompiled(({ good }) => ({ tried: shaders, errors, good: isBlocked || errors.length > 0 ? good : shaders })),
      )
    }
    const timer = setTimeout(attempt, Math.max(0, typedAt.current + PAUSE_MS - performance.now()))
    recoveryListeners.add(attempt)
    return () => {
      clearTimeout(timer)
      recoveryListeners.delete(attempt)
      release()
    }
  }, [host, isDue, shaders])
  return { ...compiled, onTyping: () => void (typedAt.current = performance.now()) }
}
