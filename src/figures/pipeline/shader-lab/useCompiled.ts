import { useLayoutEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { isSame } from '#core'
import { isContextLost, recoveryListeners, sharedRenderer, useOwner, useStageState } from '#stage'
import { startCompiling, type Compilation, type CompileError } from './compile'
import type { Shaders } from './link'

/** A pause in typing, after which the shaders are compiled. */
const PAUSE_MS = 350
const POLL_MS = 10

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
    const isBlocked = shaders.obstacles.length > 0
    let compilation: Compilation | undefined
    const attempt = (): void => {
      if (isContextLost()) return
      if (!isBlocked) compilation ??= startCompiling(sharedRenderer().getContext(), shaders)
      const errors = compilation ? compilation.errors() : []
      if (isContextLost()) return
      if (!errors) return void (timer = setTimeout(attempt, POLL_MS))
      flushSync(() =>
        setCompiled(({ good }) => ({ tried: shaders, errors, good: isBlocked || errors.length > 0 ? good : shaders })),
      )
    }
    const startAgain = (): void => {
      clearTimeout(timer)
      compilation = undefined
      attempt()
    }
    let timer = setTimeout(attempt, Math.max(0, typedAt.current + PAUSE_MS - performance.now()))
    recoveryListeners.add(startAgain)
    return () => {
      clearTimeout(timer)
      compilation?.dispose()
      recoveryListeners.delete(startAgain)
      release()
    }
  }, [host, isDue, shaders])
  return { ...compiled, onTyping: () => void (typedAt.current = performance.now()) }
}
