declare module '*.glsl' {
  const source: string
  export default source
}

/** Written by tooling/build/embed.js from the figures' definitions. */
declare module 'gfx:outlines' {
  const outlines: Record<string, import('./embed/outline').Outline>
  export default outlines
}
