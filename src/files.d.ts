declare module '*.glsl' {
  const source: string
  export default source
}

/** Written by tooling/build/embed.js from the figures' definitions. */
declare module 'gfx:files' {
  export const version: string
  /** The ids of the figures that need these shared files. Both are lists with spaces. */
  export const needs: Record<string, string>
}

declare module 'gfx:titles' {
  const titles: Record<string, string>
  export default titles
}
