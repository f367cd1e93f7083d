import { WebGLRenderer } from 'three'
import { Problem } from '../../i18n/phrases'
import { Collector } from './collector'
import { hasGivenUp, noteLoss } from './losses'

/** How long the browser gets to restore a lost context before a new one replaces it. */
const RESTORE_WAIT_MS = 1000

export const collector = new Collector()
export const recoveryListeners = new Set<() => void>()

let renderer: WebGLRenderer | undefined
let replacement: ReturnType<typeof setTimeout> | undefined

function recover(): void {
  clearTimeout(replacement)
  for (const listener of recoveryListeners) listener()
}

function replace(): void {
  renderer?.domElement.removeEventListener('webglcontextrestored', recover)
  renderer?.dispose()
  renderer = undefined
  recover()
}

function onLost(): void {
  // Now rather than after the restore, when deleting the old objects would be a GL error.
  collector.releaseAll()
  noteLoss()
  if (hasGivenUp()) replace()
  else replacement = setTimeout(replace, RESTORE_WAIT_MS)
}

function createRenderer(): WebGLRenderer {
  if (hasGivenUp()) throw new Problem('gpuLost')
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 })
  const context = canvas.getContext('webgl2', { alpha: false, antialias: true, depth: true, stencil: true })
  if (!context) throw new Problem('noWebGl')
  const created = new WebGLRenderer({ canvas, context, stencil: true })
  created.autoClear = false
  created.debug.onShaderError = (gl, program, vertex, fragment) => {
    const logs = [gl.getShaderInfoLog(vertex), gl.getShaderInfoLog(fragment), gl.getProgramInfoLog(program)]
    throw new Problem('shaderFailed', { log: logs.find(Boolean) ?? '' })
  }
  canvas.addEventListener('webglcontextlost', onLost)
  canvas.addEventListener('webglcontextrestored', recover)
  collector.watch(created)
  return created
}

/** The page's one renderer. Its canvas is never in the document: viewports copy from it. */
export function sharedRenderer(): WebGLRenderer {
  return (renderer ??= createRenderer())
}

export const isContextLost = (): boolean => renderer?.getContext().isContextLost() ?? false

/** Gives back the drawing buffer's memory. */
export function shrinkSharedCanvas(): void {
  if (!isContextLost()) renderer?.setSize(1, 1, false)
}

export function hasWebGl(): boolean {
  try {
    return Boolean(sharedRenderer())
  } catch (error) {
    // Any other fault is met again, and reported, by the first picture that needs the GPU.
    return error instanceof Problem && error.what !== 'noWebGl'
  }
}

/** 1 where anisotropic filtering is not offered. */
export const maxAnisotropy = (): number => Math.max(1, renderer?.capabilities.getMaxAnisotropy() ?? 1)
