declare module '*.glsl' {
  const source: string
  export default source
}

/** Written by tooling/build/embed.js from the figures' definitions. */
declare module 'gfx:titles' {
  const titles: Record<string, string>
  export default titles
}
