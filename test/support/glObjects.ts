/**
 * Counts live WebGL objects, contexts and draw calls by wrapping the real calls. It refers to nothing outside itself,
 * so it can also be sent into another page.
 */
export function countGlObjects() {
  if (window.glCounts) return window.glCounts
  const counts = (window.glCounts = { live: new Map(), contexts: new Set(), draws: 0 })
  const wrap = (owner, name, after) => {
    const real = owner[name]
    owner[name] = function (...args) {
      const result = real.apply(this, args)
      after(result, args[0])
      return result
    }
  }
  const gl = WebGL2RenderingContext.prototype
  for (const kind of ['Buffer', 'Texture', 'Framebuffer', 'Renderbuffer', 'Program', 'VertexArray']) {
    wrap(gl, `create${kind}`, (object) => counts.live.set(object, kind))
    wrap(gl, `delete${kind}`, (_, object) => counts.live.delete(object))
  }
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    wrap(gl, name, () => counts.draws++)
  wrap(
    HTMLCanvasElement.prototype,
    'getContext',
    (context, kind) => kind === 'webgl2' && context && counts.contexts.add(context),
  )
  return counts
}
